#include "core/design/internal/sizing/search.h"
#include "core/design/internal/sizing/sweep.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

namespace rockwood::detail {
namespace {

constexpr double infinite = std::numeric_limits<double>::infinity();
/// A saving of less than this share is not worth a trial.
constexpr double leastGain = 0.002;
constexpr double longestRadius = 2;
constexpr double mildPenalty = 3;
constexpr double stiffPenalty = 10;
/// Fixed, so that the answer does not depend on the threads.
constexpr std::size_t trialsInARound = 2;

double dot(const std::vector<double>& a, const std::vector<double>& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

std::vector<double> difference(std::vector<double> to, const std::vector<double>& from) {
    std::ranges::transform(to, from, to.begin(), std::minus());
    return to;
}

double longerWayFor(double effort) {
    constexpr double quick = 2;
    constexpr double verySlow = 40;
    if (effort < quick) {
        return 0;
    }
    return effort < verySlow ? 1.6 : 3.2;
}

/// One setting for each of the dial's measures: about half a long step away, and as unlike the others as can be.
std::vector<std::size_t> probeSettings(const DesignSpace::Axis& axis, std::size_t from) {
    std::vector<std::size_t> settings;
    std::vector<std::vector<double>> directions;
    while (settings.size() < axis.coordinates.front().size()) {
        double bestScore = 1e-6;
        std::size_t chosen = from;
        std::vector<double> chosenPart;
        for (std::size_t setting = 0; setting < axis.coordinates.size(); ++setting) {
            const std::vector<double> offset = difference(axis.coordinates[setting], axis.coordinates[from]);
            std::vector<double> newPart = offset;
            for (const std::vector<double>& known : directions) {
                const double along = dot(offset, known) / dot(known, known);
                std::ranges::transform(newPart, known, newPart.begin(),
                                       [&](double a, double b) { return a - along * b; });
            }
            const double score = std::sqrt(dot(newPart, newPart)) / (0.25 + dot(offset, offset));
            if (score > bestScore) {
                bestScore = score;
                chosen = setting;
                chosenPart = newPart;
            }
        }
        if (chosen == from) {
            break;
        }
        settings.push_back(chosen);
        directions.push_back(chosenPart);
    }
    return settings;
}

} // namespace

Search::Search(const DesignSpace& space, std::size_t threads, const std::stop_token& stop)
    : space_(space), stop_(stop), trials_(space, threads, stop) {}

double Search::meritOf(const Trial& trial) const {
    constexpr double leastExcess = 0.004; // failing by a hair is still failing
    const double excess = trials_.excess(trial);
    return std::log(1e-6 + trial.cost) + space_.reluctanceOf(trial.candidate) +
           (excess > 0 ? penalty_ * (excess + leastExcess) : 0);
}

void Search::allow(double share) {
    constexpr double effortOfADimension = 80;
    mostSpent_ = trials_.spent() + share * effortOfADimension * static_cast<double>(space_.dimensions() + 4);
}

bool Search::mayGoOn() const {
    return !stop_.stop_requested() && trials_.spent() < mostSpent_;
}

const Trial* Search::best() const {
    const Trial* found = nullptr;
    double least = infinite;
    for (const auto& [candidate, trial] : trials_.all()) {
        const bool allowed = !hold_ || candidate[hold_->axis] == hold_->setting;
        if (allowed && trial.fits && !trial.refuted && trials_.isWhole(trial) && std::log(1e-6 + trial.cost) < least) {
            if (const double merit = meritOf(trial); merit < least) {
                least = merit;
                found = &trial;
            }
        }
    }
    return found;
}

std::vector<const Trial*> Search::passing() const {
    std::vector<const Trial*> found;
    for (const auto& [candidate, trial] : trials_.all()) {
        if (trial.fits && !trial.refuted && trials_.isWhole(trial) && trials_.excess(trial) == 0) {
            found.push_back(&trial);
        }
    }
    std::ranges::stable_sort(found, {}, [&](const Trial* trial) {
        return std::pair(std::round(100 * trial->cost), space_.reluctanceOf(trial->candidate));
    });
    return found;
}

const Trial& Search::closest(std::size_t firm) {
    const Trial* found = &trials_.at(space_.seeds().front());
    std::pair least(true, infinite);
    for (const auto& [candidate, trial] : trials_.all()) {
        if (trial.fits && trials_.isWhole(trial)) {
            const std::pair rank(trials_.excessBefore(trial, firm) > 0, trials_.excess(trial));
            if (std::isfinite(rank.second) && rank < least) {
                least = rank;
                found = &trial;
            }
        }
    }
    return *found;
}

std::optional<double> Search::shortfall() {
    const Trial& trial = closest();
    const double excess = trials_.excess(trial);
    return trial.fits && std::isfinite(excess) ? std::optional(std::exp(excess)) : std::nullopt;
}

void Search::judge(std::vector<Candidate> candidates, double bar) {
    for (std::size_t screen = 0; screen < trials_.screens(); ++screen) {
        trials_.run(screen, candidates);
        if (std::ranges::any_of(candidates,
                                [&](const Candidate& one) { return trials_.fails(trials_.at(one), screen); })) {
            objected_.insert(screen);
        }
        std::erase_if(candidates, [&](const Candidate& candidate) { return !(meritOf(trials_.at(candidate)) < bar); });
    }
}

/// With a new screen no trial is whole, so the best by the others are judged first, and then the seeds.
void Search::start() {
    std::vector<std::pair<double, Candidate>> known;
    for (const auto& [candidate, trial] : trials_.all()) {
        if (trial.fits && !trial.refuted && trial.seen.size() + 1 >= trials_.screens() && !trials_.isWhole(trial) &&
            std::ranges::all_of(std::span(trial.seen).first(trials_.screens() - 1),
                                [](const auto& seen) { return seen.has_value(); })) {
            known.emplace_back(meritOf(trial), candidate);
        }
    }
    if (best() == nullptr && !known.empty()) {
        judge({std::ranges::min(known).second}, infinite);
    }
    if (best() == nullptr) {
        judge(space_.seeds(), infinite);
    }
}

bool Search::probe(const Trial& centre, double near) {
    std::vector<Candidate> probes;
    for (std::size_t a = 0; a < centre.candidate.size(); ++a) {
        const std::optional<std::size_t> type = space_.axes()[a].type;
        if (hold_ && (a == hold_->axis || (type && type != space_.axes()[hold_->axis].type))) {
            continue;
        }
        for (const std::size_t setting : probeSettings(space_.axes()[a], centre.candidate[a])) {
            probes.push_back(centre.candidate);
            probes.back()[a] = setting;
        }
    }
    probedAt_.resize(trials_.screens());
    bool any = false;
    for (std::size_t screen = 0; screen < (hold_ ? 1 : probedAt_.size()); ++screen) {
        // A later screen is probed only once it has stood in the way, and a slow one again only after a longer way.
        const double far = near + longerWayFor(trials_.effortOf(screen));
        const std::vector<double> way =
            probedAt_[screen].empty() ? std::vector{infinite} : difference(centre.coordinates, probedAt_[screen]);
        const bool matters = screen == 0 || objected_.contains(screen) || trials_.fails(centre, screen);
        if (matters && dot(way, way) > far * far) {
            trials_.probe(screen, centre, probes);
            objected_.erase(screen);
            probedAt_[screen] = centre.coordinates;
            any = true;
        }
    }
    return any;
}

bool Search::pursue(const Trial& centre, Forecast::Terms terms) {
    constexpr int mostAims = 4;
    const double bar = meritOf(centre) - leastGain;
    const Trial* anchor = &centre;
    for (int aim = 0; aim < mostAims && !stop_.stop_requested(); ++aim) {
        const Forecast forecast(space_, anchor->candidate, trials_.lawsAbout(*anchor, centre), terms);
        // The forecast of a held move comes from afar, and is given some of the doubt.
        const double hope = terms.hold && !hold_ && aim < 2 ? 0.04 / (1 + aim) : 0;
        std::vector<Candidate> chosen;
        for (const Candidate& candidate : forecast.promising(bar + hope, ++rounds_)) {
            const Trial& trial = trials_.at(candidate);
            if (trial.fits && !trial.refuted && !trials_.isWhole(trial) && meritOf(trial) < bar + hope) {
                chosen.push_back(candidate);
            }
            if (chosen.size() == trialsInARound) {
                break;
            }
        }
        if (chosen.empty()) {
            return aim > 0;
        }
        judge(chosen, bar + leastGain);
        anchor =
            &trials_.at(std::ranges::min(chosen, {}, [&](const Candidate& one) { return meritOf(trials_.at(one)); }));
        if (best() != &centre || std::isinf(meritOf(*anchor))) {
            break;
        }
        terms.radius = std::max(0.6 * terms.radius, 0.6);
    }
    return true;
}

void Search::descend(int patience, double allowance, Effort effort) {
    const int mostRounds = hold_ ? 5 : 60;
    double radius = 1.2;
    const Trial* centre = best();
    for (int round = 0, idle = 0; round < mostRounds && centre != nullptr && mayGoOn(); ++round) {
        if (effort == Effort::Anything && !passing().empty()) {
            return;
        }
        probe(*centre, 1.2);
        const bool promised =
            pursue(*centre, {.radius = radius, .penalty = penalty_, .hold = hold_, .allowance = allowance});
        const Trial* next = best();
        const bool gained = meritOf(*next) < meritOf(*centre) - 2 * leastGain;
        centre = next;
        if (gained) {
            radius = std::min(1.2 * radius, longestRadius);
            idle = 0;
        } else if (promised && ++idle < patience) {
            radius /= 2;
        } else if (!hold_ && (effort != Effort::Rough || penalty_ > mildPenalty) && probe(*centre, 0.4)) {
            radius = 1;
            centre = best();
            idle = 0;
        } else {
            return;
        }
    }
}

/// Thinner or fewer panels may serve if they are longer, though no path of small steps leads there.
bool Search::startAfresh() {
    const Trial* const before = best();
    for (std::size_t a = 0; a < space_.axes().size() && before != nullptr && mayGoOn(); ++a) {
        const Trial& centre = *best();
        const DesignSpace::Axis& axis = space_.axes()[a];
        const std::optional<std::size_t> setting =
            axis.dial.lighter.empty() ? std::nullopt : axis.dial.lighter[centre.candidate[a]];
        if (!setting || std::ranges::count(heldBefore_, std::pair(a, *setting)) > 0) {
            continue;
        }
        heldBefore_.emplace_back(a, *setting);
        Candidate fresh = centre.candidate;
        for (std::size_t other = 0; other < fresh.size(); ++other) {
            const Dial& dial = space_.axes()[other].dial;
            if (space_.axes()[other].type == axis.type && dial.lengthens && dial.lighter.empty()) {
                fresh[other] = dial.settings.size() - 1;
            }
        }
        fresh[a] = *setting;
        hold_ = {.axis = a, .setting = *setting};
        judge({space_.shortenedToFit(fresh)}, infinite);
        descend(1, 0, Effort::Rough);
        hold_.reset();
    }
    return best() != before;
}

bool Search::jump() {
    constexpr std::size_t coarse = 9; // settings, at most
    constexpr double farthest = 2.5;
    const Trial* const before = best();
    for (std::size_t a = 0; a < space_.axes().size() && before != nullptr && mayGoOn(); ++a) {
        const std::vector<std::vector<double>>& coordinates = space_.axes()[a].coordinates;
        for (std::size_t setting = 0; setting < coordinates.size() && coordinates.size() <= coarse; ++setting) {
            const Trial& centre = *best();
            const std::vector<double> way = difference(coordinates[setting], coordinates[centre.candidate[a]]);
            if (setting != centre.candidate[a] && dot(way, way) <= farthest * farthest) {
                pursue(centre, {.radius = longestRadius, .penalty = penalty_, .hold = Hold{a, setting}});
            }
        }
    }
    return best() != before;
}

bool Search::pare() {
    const Trial* const centre = best();
    if (centre == nullptr) {
        return false;
    }
    const double bar = meritOf(*centre);
    std::vector<Candidate> cheaper;
    for (std::size_t a = 0; a < centre->candidate.size(); ++a) {
        for (const std::size_t setting : {centre->candidate[a] - 1, centre->candidate[a] + 1}) {
            Candidate next = centre->candidate;
            next[a] = setting;
            if (setting < space_.axes()[a].coordinates.size() && trials_.at(next).fits &&
                meritOf(trials_.at(next)) < bar - leastGain) {
                cheaper.push_back(std::move(next));
            }
        }
    }
    judge(std::move(cheaper), bar);
    return best() != centre;
}

void Search::sweep() {
    const Trial* const centre = best();
    if (centre == nullptr || !space_.isSmall()) {
        return;
    }
    const double bar = meritOf(*centre);
    for (const Candidate& walls : everyCheaperThan(std::exp(bar), centre->candidate, space_, trials_)) {
        if (!mayGoOn()) {
            return;
        }
        judge({atItsBestDrift(walls, space_, trials_)}, bar);
    }
}

void Search::startOver() {
    const std::vector<Candidate> seeds = space_.seeds();
    std::vector<Candidate> setAside; // they count as refuted meanwhile, and still inform the fits
    for (const Candidate& seed : std::span(seeds).subspan(1)) {
        for (const auto& [candidate, trial] : trials_.all()) {
            if (!trial.refuted && candidate != seed) {
                setAside.push_back(candidate);
            }
        }
        std::ranges::for_each(setAside, [&](const Candidate& one) { trials_.at(one).refuted = one != seed; });
        penalty_ = stiffPenalty;
        judge({seed}, infinite);
        allow(2);
        descend(3, 0, Effort::Anything);
        if (!passing().empty()) {
            break;
        }
    }
    std::ranges::for_each(setAside, [&](const Candidate& one) { trials_.at(one).refuted = false; });
}

// A mild penalty lets the search pass through candidates that fail. A stiff one then brings it back to those that pass.
void Search::improve(Effort effort) {
    constexpr int mostJumps = 4;
    penalty_ = mildPenalty;
    start();
    if (space_.axes().empty()) {
        return;
    }
    const bool firstTime = std::exchange(screensLastTime_, trials_.screens()) != trials_.screens();
    allow(firstTime ? 1 : 0.2);
    descend(2, 0, effort);
    if (effort == Effort::Thorough && std::exchange(screensWhenJumped_, trials_.screens()) != trials_.screens()) {
        allow(1);
        for (int jumps = 0; jumps < mostJumps && (jump() || startAfresh()); ++jumps) {
            descend(2, 0, effort);
        }
    }
    for (const double penalty : {stiffPenalty, 300.0}) {
        if (effort != Effort::Thorough && !passing().empty()) {
            return;
        }
        penalty_ = penalty;
        allow(firstTime ? 0.4 : 0.2);
        descend(3, 0, effort);
    }
    if (effort == Effort::Thorough && !passing().empty()) {
        allow(0.2);
        descend(2, 0.015, effort);
        allow(0.2);
        while (mayGoOn() && pare()) {
        }
        allow(2);
        sweep();
    }
}

} // namespace rockwood::detail
