#include "core/project/units.h"
#include "core/project/us_units.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <cmath>
#include <numbers>
#include <vector>

namespace rockwood {
namespace {

/// The SI display unit, the US one, then any others that may be typed.
const std::vector<Unit>& unitsOf(Quantity quantity) {
    static const std::vector<std::vector<Unit>> table{
        {{"", 1}, {"", 1}, {"%", 0.01}},
        {{"%", 0.01}, {"%", 0.01}},
        {{"m", 1}, {"ft", us::foot}, {"mm", 1e-3}, {"cm", 1e-2}, {"in", us::inch}, {"'", us::foot}, {"\"", us::inch}},
        {{"mm", 1e-3},
         {"in", us::inch},
         {"m", 1},
         {"cm", 1e-2},
         {"ft", us::foot},
         {"'", us::foot},
         {"\"", us::inch},
         {"inch", us::inch},
         {"inches", us::inch},
         {"in.", us::inch},
         {"feet", us::foot},
         {"µm", 1e-6}},
        {{"mm²", 1e-6}, {"in²", us::inch * us::inch}, {"cm²", 1e-4}, {"m²", 1}},
        {{"m²", 1}, {"ft²", us::squareFoot}},
        {{"t", 1000},
         {"kip", 1000 * us::pound},
         {"kg", 1},
         {"lb", us::pound},
         {"klb", 1000 * us::pound},
         {"kips", 1000 * us::pound}},
        {{"kN", 1e3},
         {"kip", us::kip},
         {"N", 1},
         {"MN", 1e6},
         {"kips", us::kip},
         {"lbf", us::poundForce},
         {"lb", us::poundForce},
         {"lbs", us::poundForce},
         {"daN", 10},
         {"kgf", gravity},
         {"tonf", 1000 * gravity},
         {"tf", 1000 * gravity}},
        {{"kN·m", 1e3}, {"kip·ft", us::kip * us::foot}, {"N·m", 1}, {"MN·m", 1e6}, {"kip·in", us::kip * us::inch}},
        {{"kN/m", 1e3}, {"kip/in", us::kip / us::inch}, {"N/m", 1}, {"kN/mm", 1e6}},
        {{"kN·m²", 1e3}, {"kip·ft²", us::kip * us::squareFoot}},
        {{"MPa", 1e6},
         {"ksi", us::kip / (us::inch * us::inch)},
         {"Pa", 1},
         {"kPa", 1e3},
         {"GPa", 1e9},
         {"N/mm²", 1e6},
         {"psi", us::psi}},
        {{"kPa", 1e3}, {"psf", us::psf}, {"Pa", 1}, {"kN/m²", 1e3}},
        {{"kg/m³", 1}, {"pcf", us::pound / (us::foot * us::foot * us::foot)}},
        {{"s", 1}, {"s", 1}, {"ms", 1e-3}},
        {{"g", 1}, {"g", 1}, {"m/s²", 1 / gravity}, {"cm/s²", 0.01 / gravity}},
        {{"m/s", 1}, {"ft/s", us::foot}, {"cm/s", 0.01}, {"in/s", us::inch}},
        {{"rad", 1}, {"rad", 1}, {"mrad", 1e-3}, {"°", std::numbers::pi / 180}},
        {{"/m", 1}, {"/ft", 1 / us::foot}},
        {{"kJ", 1e3}, {"kip·ft", us::kip * us::foot}, {"J", 1}},
        {{"km", 1e3}, {"km", 1e3}, {"m", 1}, {"mi", 5280 * us::foot}},
        {{"m³", 1}, {"ft³", us::foot * us::squareFoot}},
        {{"kg", 1}, {"lb", us::pound}},
        {{"kN/m", 1e3}, {"kip/ft", us::kip / us::foot}, {"N/m", 1}},
        {{"MPa/mm", 1e9}, {"ksi/in", us::kip / (us::inch * us::inch * us::inch)}, {"kN/m³", 1e3}, {"MN/m³", 1e6}},
        {{"m/s", 1}, {"mph", 5280 * us::foot / 3600}, {"km/h", 1 / 3.6}},
        {{"MPa", 1e6},
         {"psi", us::psi},
         {"Pa", 1},
         {"kPa", 1e3},
         {"GPa", 1e9},
         {"N/mm²", 1e6},
         {"ksi", us::kip / (us::inch * us::inch)},
         {"psf", us::psf},
         {"ksf", us::kip / (us::foot * us::foot)}},
        {{"/m³", 1}, {"/ft³", 1 / (us::foot * us::foot * us::foot)}},
        {{"/kg", 1}, {"/lb", 1 / us::pound}, {"/t", 1e-3}},
        {{"/m²", 1}, {"/ft²", 1 / (us::foot * us::foot)}},
    };
    return table.at(static_cast<std::size_t>(quantity));
}

/// Makes "mm^2", "mm2" and "mm²" alike, and "kNm" and "kN·m". Case is kept only for m and M, milli and mega.
std::string spelling(std::string_view symbol) {
    std::string plain(symbol);
    for (const auto& [from, to] : std::initializer_list<std::pair<std::string_view, std::string_view>>{
             {"²", "2"}, {"³", "3"}, {"·", ""}, {"^", ""}, {"*", ""}, {" ", ""}, {"′", "'"}, {"″", "\""}}) {
        for (std::size_t at = plain.find(from); at != std::string::npos; at = plain.find(from)) {
            plain.replace(at, from.size(), to);
        }
    }
    const bool milliNewton = plain.starts_with("mN");
    std::ranges::transform(plain, plain.begin(), [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
    return milliNewton ? "milli" + plain : plain;
}

} // namespace

Unit displayUnit(Quantity quantity, UnitSystem system) {
    return unitsOf(quantity)[system == UnitSystem::Si ? 0 : 1];
}

double unitSize(std::string_view symbol, Quantity quantity) {
    const std::string wanted = spelling(symbol);
    for (const Unit& unit : unitsOf(quantity)) {
        if (spelling(unit.symbol) == wanted) {
            return unit.size;
        }
    }
    return 0;
}

std::string formatNumber(double value, int digits) {
    if (!std::isfinite(value)) {
        return std::isnan(value) ? "?" : (value > 0 ? "∞" : "-∞");
    }
    if (value == 0) {
        return "0";
    }
    std::array<char, 64> buffer{};
    char* const last = buffer.data() + buffer.size();
    const int magnitude = static_cast<int>(std::floor(std::log10(std::abs(value))));
    if (magnitude < -6 || magnitude > 11) {
        return {buffer.data(), std::to_chars(buffer.data(), last, value, std::chars_format::general, digits).ptr};
    }
    const int decimals = std::max(0, digits - 1 - magnitude);
    std::string text(buffer.data(), std::to_chars(buffer.data(), last, value, std::chars_format::fixed, decimals).ptr);
    if (decimals > 0) {
        text.erase(text.find_last_not_of('0') + 1);
        if (text.back() == '.') {
            text.pop_back();
        }
    }
    return text;
}

std::string formatRatio(double ratio) {
    if (!(ratio < 100)) {
        return ">99";
    }
    std::array<char, 32> buffer{};
    const double shown = ratio > 1 + 1e-12 ? std::max(ratio, 1.01) : std::max(ratio, 0.0);
    return {buffer.data(),
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), shown, std::chars_format::fixed, 2).ptr};
}

std::string formatMeasure(Measure measure, UnitSystem system, int digits) {
    const Unit unit = displayUnit(measure.quantity, system);
    std::string text = formatNumber(measure.value / unit.size, digits);
    if (!unit.symbol.empty() && unit.symbol != "%") {
        text += ' ';
    }
    return text.append(unit.symbol);
}

} // namespace rockwood
