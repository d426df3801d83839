#include "core/design/internal/sizing/trials.h"
#include "core/design/internal/sizing/power_laws.h"
#include "core/project/parallel.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>
#include <numeric>

namespace rockwood::detail {
namespace {

double boundedLog(double ratio) {
    return std::log(std::isnan(ratio) ? 30 : std::clamp(ratio, 0.03, 30.0));
}

/// Null unless that screen has judged it.
const Ratios* ratiosOf(const Trial& trial, std::size_t screen) {
    return screen < trial.seen.size() && trial.seen[screen] && *trial.seen[screen] ? &**trial.seen[screen] : nullptr;
}

/// What the screen made of it, or else its sketch. Null if neither has been run on it.
const Result<Ratios>* bestGuessAt(const Trial& trial, std::size_t screen) {
    if (screen < trial.seen.size() && trial.seen[screen]) {
        return &*trial.seen[screen];
    }
    const auto sketch = trial.sketched.find(screen);
    return sketch != trial.sketched.end() ? &sketch->second : nullptr;
}

/// Each ratio, times the factor that takes it `from` one value `to` another.
Ratios rescaled(Ratios ratios, const Ratios& from, const Ratios& to) {
    for (auto& [name, ratio] : ratios) {
        if (from.contains(name) && to.contains(name)) {
            ratio *= std::exp(boundedLog(to.at(name)) - boundedLog(from.at(name)));
        }
    }
    return ratios;
}

struct Nearby {
    const Ratios* ratios = nullptr; ///< null if the screen could not judge it
    std::vector<double> offset;
    double squaredDistance = 0;
};

std::vector<Nearby> nearestTo(const Trial& centre, const std::map<Candidate, Trial>& trials, std::size_t screen) {
    std::vector<Nearby> nearby;
    for (const auto& [candidate, trial] : trials) {
        if (const Result<Ratios>* guess = bestGuessAt(trial, screen); guess != nullptr && &trial != &centre) {
            std::vector<double> offset(centre.coordinates.size());
            std::ranges::transform(trial.coordinates, centre.coordinates, offset.begin(), std::minus());
            const double squaredDistance = std::inner_product(offset.begin(), offset.end(), offset.begin(), 0.0);
            nearby.push_back({*guess ? &**guess : nullptr, std::move(offset), squaredDistance});
        }
    }
    std::ranges::stable_sort(nearby, {}, &Nearby::squaredDistance);
    nearby.resize(std::min(nearby.size(), 60 + 4 * centre.coordinates.size()));
    return nearby;
}

} // namespace

Trials::Trials(const DesignSpace& space, std::size_t threads, std::stop_token stop)
    : space_(space), threads_(threads), stop_(std::move(stop)) {}

std::size_t Trials::addScreen(Screen screen, double effort) {
    screens_.push_back({.screen = std::move(screen), .effort = effort});
    return screens_.size() - 1;
}

void Trials::addSketch(std::size_t screen, Screen sketch, double effort) {
    screens_.at(screen).sketch = std::move(sketch);
    screens_.at(screen).sketchEffort = effort;
}

void Trials::correct(std::size_t screen, const Ratios& factors) {
    screens_.at(screen).factors = factors;
}

void Trials::weigh(std::size_t screen, double weight) {
    screens_.at(screen).weight = weight;
}

Trial& Trials::at(const Candidate& candidate) {
    const auto [entry, isNew] = trials_.try_emplace(candidate);
    Trial& trial = entry->second;
    if (isNew) {
        trial = {
            .candidate = candidate, .coordinates = space_.coordinatesOf(candidate), .fits = space_.fits(candidate)};
        for (std::size_t type = 0; type < space_.types().size(); ++type) {
            trial.cost += space_.costOf(type, space_.wallOf(candidate, type));
        }
    }
    return trial;
}

std::vector<Trial*> Trials::unseenBy(std::size_t screen, const std::vector<Candidate>& candidates) {
    std::vector<Trial*> unseen;
    for (const Candidate& candidate : candidates) {
        Trial& trial = at(candidate);
        trial.seen.resize(screens_.size());
        if (!trial.seen[screen] && std::ranges::count(unseen, &trial) == 0) {
            unseen.push_back(&trial);
        }
    }
    return unseen;
}

Result<Ratios> Trials::apply(const Screen& screen, const Trial& trial) const {
    if (stop_.stop_requested()) {
        return Problem{{}, Core::tr("Cancelled.")};
    }
    return screen(space_.projectOf(trial.candidate));
}

void Trials::run(std::size_t screen, const std::vector<Candidate>& candidates) {
    const std::vector<Trial*> unseen = unseenBy(screen, candidates);
    spent_ += screens_[screen].effort * static_cast<double>(unseen.size());
    forEachIndex(unseen.size(), threads_,
                 [&](std::size_t i) { unseen[i]->seen[screen] = apply(screens_[screen].screen, *unseen[i]); });
}

void Trials::probe(std::size_t screen, const Trial& centre, const std::vector<Candidate>& candidates) {
    const Entry& entry = screens_[screen];
    if (!entry.sketch) {
        run(screen, candidates);
        return;
    }
    const std::vector<Trial*> unseen = unseenBy(screen, candidates);
    std::vector<Result<Ratios>> sketches(unseen.size() + 1, Problem());
    spent_ += entry.sketchEffort * static_cast<double>(sketches.size());
    forEachIndex(sketches.size(), threads_,
                 [&](std::size_t i) { sketches[i] = apply(entry.sketch, i < unseen.size() ? *unseen[i] : centre); });
    const Result<Ratios>& atCentre = sketches.back();
    for (std::size_t i = 0; atCentre && i < unseen.size(); ++i) {
        if (sketches[i]) {
            sketches[i] = rescaled(*sketches[i], *atCentre, *ratiosOf(centre, screen));
        }
        unseen[i]->sketched.insert_or_assign(screen, std::move(sketches[i]));
    }
}

bool Trials::isWhole(const Trial& trial) const {
    return trial.seen.size() == screens_.size() &&
           std::ranges::all_of(trial.seen, [](const auto& result) { return result.has_value(); });
}

double Trials::logRatio(std::size_t screen, const std::string& name, double ratio) const {
    const Ratios& factors = screens_[screen].factors;
    const auto factor = factors.find(name);
    constexpr double rounding = 1e-12; // as in Check::passes()
    return boundedLog(ratio * screens_[screen].weight * (factor == factors.end() ? 1 : factor->second)) - rounding;
}

double Trials::excessBefore(const Trial& trial, std::size_t end) const {
    std::vector<double> logRatios;
    for (std::size_t screen = 0; screen < std::min(end, trial.seen.size()); ++screen) {
        if (const Ratios* ratios = ratiosOf(trial, screen)) {
            for (const auto& [name, ratio] : *ratios) {
                if (!(ratio * screens_[screen].weight <= 1) || !screens_[screen].factors.empty()) {
                    logRatios.push_back(logRatio(screen, name, ratio));
                }
            }
        } else if (trial.seen[screen]) {
            return std::numeric_limits<double>::infinity();
        }
    }
    return excessOf(logRatios);
}

bool Trials::fails(const Trial& trial, std::size_t screen) const {
    return ratiosOf(trial, screen) == nullptr || worstRatio(trial, screen) > 1;
}

bool Trials::failsAtMost(const Trial& trial, std::size_t screen) const {
    for (std::size_t other = 0; other < trial.seen.size(); ++other) {
        if (other != screen && trial.seen[other] && fails(trial, other)) {
            return false;
        }
    }
    return ratiosOf(trial, screen) != nullptr;
}

double Trials::worstRatio(const Trial& trial, std::size_t screen) const {
    double worst = 0;
    for (const auto& [name, ratio] : *ratiosOf(trial, screen)) {
        worst = std::max(worst, std::exp(logRatio(screen, name, ratio)));
    }
    return worst;
}

std::vector<PowerLaw> Trials::lawsAbout(const Trial& anchor, const Trial& centre) const {
    std::vector<PowerLaw> laws;
    for (std::size_t screen = 0; screen < screens_.size(); ++screen) {
        const Trial& judged = ratiosOf(anchor, screen) != nullptr ? anchor : centre;
        for (PowerLaw& law : lawsOf(screen, judged)) {
            for (std::size_t i = 0; i < law.slopes.size(); ++i) {
                law.logRatio += law.slopes[i] * (anchor.coordinates[i] - judged.coordinates[i]);
            }
            laws.push_back(std::move(law));
        }
    }
    return laws;
}

/// Some checks are made only on some walls, and some walls cannot be judged at all. Both are given a nominal ratio, so
/// that the fit learns which way they lie.
std::vector<PowerLaw> Trials::lawsOf(std::size_t screen, const Trial& centre) const {
    constexpr double leastToMatter = 0.4;
    constexpr double ratioIfAbsent = 0.7;
    constexpr double ratioIfUnjudged = 2;
    const Ratios& own = *ratiosOf(centre, screen);
    const std::vector<Nearby> nearby = nearestTo(centre, trials_, screen);
    Ratios atCentre;
    std::ranges::copy_if(own, std::inserter(atCentre, atCentre.end()),
                         [](const auto& entry) { return entry.second > leastToMatter; });
    const auto ratioIn = [](const Ratios& ratios, const std::string& name) {
        const auto found = ratios.find(name);
        return found != ratios.end() ? found->second : ratioIfAbsent;
    };
    for (const Nearby& other : nearby) {
        if (other.ratios != nullptr) {
            for (const auto& [name, ratio] : *other.ratios) {
                if (ratio > 1) {
                    atCentre.try_emplace(name, ratioIn(own, name));
                }
            }
        }
    }
    std::vector<Neighbour> judged;
    std::vector<Neighbour> all;
    for (const Nearby& other : nearby) {
        all.push_back({other.offset, {other.ratios != nullptr ? 0 : std::log(ratioIfUnjudged / ratioIfAbsent)}});
        if (other.ratios != nullptr) {
            Neighbour& neighbour = judged.emplace_back(Neighbour{.offset = other.offset});
            for (const auto& [name, ratio] : atCentre) {
                neighbour.changes.push_back(boundedLog(ratioIn(*other.ratios, name)) - boundedLog(ratio));
            }
        }
    }
    std::vector<std::vector<double>> slopes = fitSlopes(judged, space_.dimensions(), atCentre.size());
    std::vector<PowerLaw> laws;
    for (const auto& [name, ratio] : atCentre) {
        laws.push_back({logRatio(screen, name, ratio), std::move(slopes[laws.size()])});
    }
    if (all.size() > judged.size()) {
        laws.push_back({std::log(ratioIfAbsent), fitSlopes(all, space_.dimensions(), 1).front()});
    }
    return laws;
}

} // namespace rockwood::detail
