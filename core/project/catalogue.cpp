#include "core/project/catalogue.h"
#include "core/project/text.h"
#include "core/project/us_units.h"

#include <algorithm>
#include <array>
#include <map>

namespace rockwood {
namespace {

/// Where most plies are vertical, the outer ones are taken as doubled.
constexpr std::array plyOrders{"VXV", "VXVXV", "VVXVV", "VXVXVXV", "VVXVXVV", "VXVXVXVXV", "VVXVXVXVV", "VVXVVVXVV"};

Layup layupOf(const std::string& thickness, const std::string& plies, double ply) {
    const auto vertical = std::ranges::count(plies, 'V');
    return {.name = thickness + ", " + std::to_string(vertical) + "/" + std::to_string(plies.size()),
            .vertical = static_cast<double>(vertical) * ply,
            .cross = static_cast<double>(std::ssize(plies) - vertical) * ply,
            .plies = plies};
}

Catalogue canadianEntries() {
    Catalogue all;
    // The Canadian lamination values of ANSI/APA PRG 320, at second hand: E, E across, fb, fc and ft.
    all.grades = {{"E1", 11.7e9, 9.0e9, 28.2e6, 19.3e6, {}, 15.4e6},
                  {"E2", 10.3e9, 10.0e9, 23.9e6, 18.1e6, {}, 11.4e6},
                  {"E3", 8.3e9, 6.5e9, 17.4e6, 15.1e6, {}, 6.7e6},
                  {"V1", 11.0e9, 10.0e9, 10.0e6, 14.0e6, {}, 5.8e6},
                  {"V2", 9.5e9, 9.0e9, 11.8e6, 11.5e6, {}, 5.5e6}};
    constexpr double ply = 0.035; // Zhu 2024 §3.6.1
    for (const std::string plies : plyOrders) {
        all.layups.push_back(layupOf(std::to_string(plies.size() * 35) + " mm", plies, ply));
    }
    // Nominal areas of ASTM A722 bar and A416 Grade 270 strand. Yield is taken as 80% of 1035 MPa and 90% of 1860 MPa.
    all.tendons = {
        {"A722 Ø26", 548e-6, 205e9, 830e6}, {"A722 Ø32", 806e-6, 205e9, 830e6}, {"A722 Ø36", 1019e-6, 205e9, 830e6}};
    for (const int strands : {1, 4, 7, 12}) {
        all.tendons.push_back({"A416 " + std::to_string(strands) + " × Ø15.2", strands * 140e-6, 200e9, 1670e6});
    }
    return all;
}

Catalogue usEntries() {
    Catalogue all;
    // The allowable lamination values of PRG 320 in psi, at second hand. E of V1 and V2 and Fb of V2 are assumptions,
    // and so is the cross plies' modulus, which is that of the Canadian grade.
    const auto addGrade = [&](const char* name, double modulus, double crossModulus, double fb, double fc, double ft) {
        all.grades.push_back({.name = name,
                              .modulus = modulus * us::psi,
                              .crossModulus = crossModulus,
                              .bendingStrength = fb * us::psi,
                              .compressiveStrength = fc * us::psi,
                              .tensileStrength = ft * us::psi,
                              .allowable = true});
    };
    addGrade("E1 (US)", 1.7e6, 9.0e9, 1950, 1800, 1375);
    addGrade("E2 (US)", 1.5e6, 10.0e9, 1650, 1700, 1020);
    addGrade("E3 (US)", 1.2e6, 6.5e9, 1200, 1400, 600);
    addGrade("V1 (US)", 1.6e6, 10.0e9, 900, 1350, 575);
    addGrade("V2 (US)", 1.4e6, 9.0e9, 875, 1150, 450);
    const std::map<std::size_t, std::string> thicknesses{{3, "4⅛ in"}, {5, "6⅞ in"}, {7, "9⅝ in"}, {9, "12⅜ in"}};
    for (const std::string plies : plyOrders) {
        all.layups.push_back(layupOf(thicknesses.at(plies.size()), plies, 1.375 * us::inch));
    }
    // The same bars and strand in their inch sizes. Yield is taken as 80% of 150 ksi and 90% of 270 ksi.
    for (const auto& [size, area] : {std::pair{"1", 0.85}, {"1¼", 1.25}, {"1⅜", 1.58}}) {
        all.tendons.push_back(
            {std::string("A722 Ø") + size + " in", area * us::inch * us::inch, 29.7e6 * us::psi, 120e3 * us::psi});
    }
    for (const int strands : {1, 4, 7, 12}) {
        all.tendons.push_back({"A416 " + std::to_string(strands) + " × Ø0.6 in", strands * 0.217 * us::inch * us::inch,
                               29e6 * us::psi, 243e3 * us::psi});
    }
    return all;
}

template <class Entry>
void merge(std::vector<Entry>& entries, const std::vector<Entry>& own) {
    for (const Entry& entry : own) {
        std::erase_if(entries, [&](const Entry& other) { return other.name == entry.name; });
        entries.push_back(entry);
    }
}

Catalogue merged(Catalogue all, const Catalogue& more) {
    merge(all.grades, more.grades);
    merge(all.layups, more.layups);
    merge(all.tendons, more.tendons);
    return all;
}

} // namespace

Catalogue fullCatalogue(const Project& project) {
    static const Catalogue builtIn = merged(canadianEntries(), usEntries());
    return merged(builtIn, project.catalogue);
}

Catalogue catalogueFor(const Project& project, const std::string& grade) {
    const std::vector<CltGrade> grades = fullCatalogue(project).grades;
    const auto found = std::ranges::find(grades, grade, &CltGrade::name);
    const bool american = found != grades.end() && found->allowable;
    return merged(american ? usEntries() : canadianEntries(), project.catalogue);
}

// Only the vertical plies bear. Counting the cross plies at a thirtieth of their modulus gives the 7900 MPa of Kovacs
// and Wiebe 2019. The shear modulus is an assumption: a sixteenth of the plies' mean modulus, less the quarter that
// the same paper gives as CLT's loss.
Timber deriveTimber(const CltGrade& grade, const Layup& layup, Timber base) {
    const Timber before = base;
    const double vertical = layup.vertical / (layup.vertical + layup.cross);
    base.modulus = vertical * grade.modulus + (1 - vertical) * grade.crossModulus / 30;
    base.shearModulus = 0.75 * (vertical * grade.modulus + (1 - vertical) * grade.crossModulus) / 16;
    base.compressiveStrength = vertical * grade.compressiveStrength;
    base.bendingStrength = vertical * grade.bendingStrength;
    if (grade.allowable) {
        base.compressiveStrength *= format_conversion::compression;
        base.bendingStrength *= format_conversion::bending;
    }
    // An expected value is on the gross section too, so it keeps its ratio to the specified one.
    const auto follow = [&](std::optional<double>& expected, double Timber::*specified) {
        if (expected) {
            *expected *= base.*specified / before.*specified;
        }
    };
    follow(base.expected.modulus, &Timber::modulus);
    follow(base.expected.shearModulus, &Timber::shearModulus);
    follow(base.expected.compressiveStrength, &Timber::compressiveStrength);
    follow(base.expected.bendingStrength, &Timber::bendingStrength);
    base.grade = grade.name;
    base.layup = layup.name;
    return base;
}

std::vector<Site> sitePresets() {
    return {
        {Core::tr("Vancouver, Vs30 450 m/s, 2% in 50 years (indicative values)").render(),
         {{0.2, 0.5, 1, 2, 5, 10}, {1.07, 0.764, 0.438, 0.271, 0.0744, 0.0325}}},
        {Core::tr("Montréal, class C, 2% in 50 years, Geological Survey of Canada 2015 (indicative values)").render(),
         {{0.2, 0.5, 1, 2, 5}, {0.595, 0.311, 0.148, 0.0681, 0.0176}}},
        // Mean hazard at an annual probability of 0.000404, from the Geological Survey of Canada's tables.
        {Core::tr("Victoria, class C, 2% in 50 years, Geological Survey of Canada 2015 (indicative values)").render(),
         {{0.2, 0.5, 1, 2, 5}, {1.3048, 1.1581, 0.6774, 0.3985, 0.1246}}},
        {Core::tr("Ottawa, class C, 2% in 50 years, Geological Survey of Canada 2015 (indicative values)").render(),
         {{0.2, 0.5, 1, 2, 5}, {0.4384, 0.2368, 0.118, 0.0561, 0.0149}}},
        {Core::tr("Québec, class C, 2% in 50 years, Geological Survey of Canada 2015 (indicative values)").render(),
         {{0.2, 0.5, 1, 2, 5}, {0.4924, 0.2643, 0.1328, 0.064, 0.0174}}},
        {Core::tr("Toronto, class C, 2% in 50 years, Geological Survey of Canada 2015 (indicative values)").render(),
         {{0.2, 0.5, 1, 2, 5}, {0.2487, 0.1262, 0.0625, 0.0295, 0.0071}}}};
}

} // namespace rockwood
