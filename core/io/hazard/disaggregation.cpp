#include "core/io/files.h"
#include "core/io/hazard/disaggregation_bins.h"
#include "core/io/hazard/readers.h"
#include "core/motion/hazard.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

// An OpenQuake disaggregation, reduced to the mean magnitude and distance of each type of source.
namespace rockwood::hazard_detail {
namespace {

/// Modellers name their tectonic regions freely; these words cover OpenQuake's own names and their usual variants.
std::optional<SourceType> sourceOfRegion(std::string_view region) {
    const std::string name = lowered(region);
    if (mentions(name, {"slab"})) {
        return SourceType::InSlab;
    }
    if (mentions(name, {"interface"})) {
        return SourceType::Interface;
    }
    if (mentions(name, {"crust", "shallow", "stable", "craton"}) && !mentions(name, {"subduction"})) {
        return SourceType::Crustal;
    }
    return std::nullopt;
}

/// The probability nearest to 2% in 50 years, then the period nearest to 1 s.
const Disaggregation& designCase(const std::vector<Disaggregation>& cases, double years) {
    const auto remoteness = [](double ratio) { return ratio > 0 ? std::abs(std::log(ratio)) : HUGE_VAL; };
    return *std::ranges::min_element(cases, {}, [&](const Disaggregation& one) {
        const std::optional<Intensity> intensity = intensityNamed(one.measure);
        const double period = intensity ? std::max(intensity->period.value_or(1), 0.01) : 0;
        return std::pair(remoteness(poissonRate(one.probability.value_or(0), years) / poissonRate(0.02, 50)),
                         remoteness(period));
    });
}

/// For a file with no column of regions.
SourceType sourceOfFile(const std::vector<std::string>& regions, std::vector<Text>& notes) {
    std::set<std::optional<SourceType>> sources;
    for (const std::string& region : regions) {
        sources.insert(sourceOfRegion(region));
    }
    if (sources.size() > 1) {
        notes.push_back(Core::tr("The file mixes several types of source; their mean is taken as crustal, and may be "
                                 "like none of them. Export TRT_Mag_Dist to keep them apart."));
        return SourceType::Crustal;
    }
    const std::optional<SourceType> source = sources.empty() ? std::nullopt : *sources.begin();
    if (!source) {
        notes.push_back(Core::tr("The file gives no known source type; it is taken as crustal."));
    }
    return source.value_or(SourceType::Crustal);
}

/// The shares are not yet normalised: each is the source's expected number of exceedances.
std::vector<Scenario> meanScenarios(const Disaggregation& chosen, const std::vector<std::string>& regions,
                                    std::vector<Text>& notes) {
    std::map<std::string, SourceType> sourceOf;
    std::map<SourceType, DisaggregationBin> sums;
    for (const DisaggregationBin& bin : chosen.bins) {
        if (bin.exceedances <= 0) {
            continue;
        }
        const auto [entry, isNew] = sourceOf.emplace(bin.region, SourceType::Crustal);
        if (isNew && bin.region.empty()) {
            entry->second = sourceOfFile(regions, notes);
        } else if (isNew) {
            const std::optional<SourceType> source = sourceOfRegion(bin.region);
            entry->second = source.value_or(SourceType::Crustal);
            if (!source) {
                notes.push_back(Core::tr("The region “%1” is of no known source type; it is taken as crustal.")
                                    .arg(excerpt(bin.region)));
            }
        }
        DisaggregationBin& sum = sums[entry->second];
        sum.exceedances += bin.exceedances;
        sum.magnitude += bin.exceedances * bin.magnitude;
        sum.km += bin.exceedances * bin.km;
    }
    std::vector<Scenario> scenarios;
    scenarios.reserve(sums.size());
    for (const auto& [source, sum] : sums) {
        scenarios.push_back(
            scenarioOf(source, sum.exceedances, sum.magnitude / sum.exceedances, sum.km / sum.exceedances, notes));
    }
    return scenarios;
}

void noteCase(const Disaggregation& chosen, std::size_t count, std::optional<double> years, double exceedances,
              std::vector<Text>& notes) {
    const double found = -std::expm1(-exceedances);
    const double stated = chosen.probability.value_or(0) > 0 ? chosen.probability.value_or(0) : found;
    if (!chosen.measure.empty()) {
        notes.push_back(Core::tr("The scenarios are for %1 at a probability of %2.")
                            .arg(chosen.measure)
                            .arg(years ? levelName(stated, *years) : formatNumber(stated)));
    }
    if (count > 1) {
        notes.push_back(Core::tr("The file holds %1 disaggregations; the nearest to 2% in 50 years and 1 s is used. "
                                 "For another, delete the rows of the rest.")
                            .arg(count));
    }
    if (std::abs(found / stated - 1) > 0.1) {
        notes.push_back(Core::tr("The bins add up to a probability of %1, not the stated %2. Rows may be missing.")
                            .arg(found)
                            .arg(stated));
    }
    notes.push_back(distancesAsGiven());
}

} // namespace

bool isDisaggregationHeading(const Row& row) {
    return (findColumn(row, "mag") || findColumn(row, "dist") || findColumn(row, "trt")) &&
           (findColumn(row, "poe") || findColumn(row, "imt"));
}

Result<Places> readDisaggregation(const Table& table, std::size_t heading) {
    Result<std::vector<Disaggregation>> cases = disaggregationBins(table, heading);
    if (!cases) {
        return cases.problem();
    }
    const Preamble preamble(table, heading);
    const std::optional<double> longitude = preamble.number("lon");
    const std::optional<double> latitude = preamble.number("lat");
    Result<Place> place = longitude && latitude ? placeAt(*longitude, *latitude) : Place{};
    if (!place) {
        return place.problem();
    }
    HazardSite& site = place->site;
    const Disaggregation& chosen = designCase(*cases, preamble.years().value_or(50));
    const std::vector<std::string> regions = preamble.list("tectonic_region_types");
    site.scenarios = meanScenarios(chosen, regions, site.notes);
    if (site.scenarios.empty()) {
        return Problem{{}, Core::tr("Every bin of the disaggregation is zero.")};
    }
    double total = 0;
    for (const Scenario& scenario : site.scenarios) {
        total += scenario.share;
    }
    for (Scenario& scenario : site.scenarios) {
        scenario.share /= total;
    }
    noteCase(chosen, cases->size(), preamble.years(), total, site.notes);
    if (std::ranges::any_of(regions, [](const auto& name) { return mentions(lowered(name), {"stable", "craton"}); })) {
        site.notes.push_back(Core::tr("The hazard model has stable regions, but the built-in crustal model is for "
                                      "active ones. Consider giving the scenario a table."));
    }
    return Places{std::move(*place)};
}

} // namespace rockwood::hazard_detail
