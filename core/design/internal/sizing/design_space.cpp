#include "core/design/internal/sizing/design_space.h"
#include "core/design/internal/rocking/rocking_method.h"
#include "core/design/internal/sizing/stock.h"
#include "core/design/internal/systems/system_design.h"
#include "core/project/building.h"
#include "core/project/placement.h"
#include "core/project/plan_geometry.h"

#include <algorithm>
#include <cmath>

namespace rockwood::detail {
namespace {

/// It is lowered only where that saves more than its reluctance, since it is the engineer's goal.
Dial driftDial(const Project& project) {
    const double goal = project.design.roofDrift;
    const double reached = std::max(reachableDrift(project, Direction::X), reachableDrift(project, Direction::Y));
    std::vector<double> drifts = multiplesOf(reached < 0.005 ? 0.0001 : 0.0005, reached / 5, 0.999 * reached, 1.02);
    drifts.push_back(reached);
    Dial dial{.reach = 0.3, .drawn = {goal}, .sturdy = {0.6 * project.design.limits.storeyDrift}};
    for (const double drift : drifts) {
        dial.settings.push_back({.measures = {drift}, .reluctance = 0.02 * std::log(reached / drift)});
    }
    return dial;
}

bool designsForADrift(const Project& project) {
    return std::ranges::any_of(placedTypes(project), [&](const std::string& name) {
        const Method* method = designOf(project.wallTypes.at(name)).method(project);
        return method != nullptr && method->outline().usesSubstituteStructure;
    });
}

bool typeFits(const Project& project, const std::string& type) {
    for (const Wall& wall : project.walls) {
        if (wall.type != type) {
            continue;
        }
        const auto crosses = [&](const Wall& other) {
            return &other != &wall && overlapDepth(project, wall, other) > planTolerance;
        };
        if (lengthOffFloor(project, wall) > planTolerance || std::ranges::any_of(project.walls, crosses)) {
            return false;
        }
    }
    return true;
}

} // namespace

DesignSpace::DesignSpace(Project project) : project_(std::move(project)), types_(placedTypes(project_)) {
    for (std::size_t type = 0; type < types_.size(); ++type) {
        for (Dial& dial : designOf(project_.wallTypes.at(types_[type])).dials(project_, types_[type])) {
            addAxis(std::move(dial), type);
        }
    }
    if (designsForADrift(project_)) {
        addAxis(driftDial(project_), std::nullopt);
    }
}

void DesignSpace::addAxis(Dial dial, std::optional<std::size_t> type) {
    if (dial.settings.empty()) {
        return;
    }
    Axis axis{.dial = std::move(dial), .type = type, .firstCoordinate = dimensions_};
    for (const Dial::Setting& setting : axis.dial.settings) {
        std::vector<double>& coordinates = axis.coordinates.emplace_back();
        for (const double measure : setting.measures) {
            coordinates.push_back(std::log(measure) / axis.dial.reach);
        }
    }
    dimensions_ += axis.coordinates.front().size();
    axes_.push_back(std::move(axis));
}

bool DesignSpace::isSmall() const {
    constexpr double mostWalls = 1000;
    double count = 1;
    for (const Axis& axis : axes_) {
        count *= axis.type ? static_cast<double>(axis.coordinates.size()) : 1;
    }
    return count <= mostWalls;
}

std::vector<double> DesignSpace::coordinatesOf(const Candidate& candidate) const {
    std::vector<double> all;
    for (std::size_t a = 0; a < axes_.size(); ++a) {
        std::ranges::copy(axes_[a].coordinates[candidate[a]], std::back_inserter(all));
    }
    return all;
}

WallType DesignSpace::wallOf(const Candidate& candidate, std::size_t type) const {
    WallType wall = project_.wallTypes.at(types_[type]);
    for (std::size_t a = 0; a < axes_.size(); ++a) {
        if (axes_[a].type == type) {
            axes_[a].dial.settings[candidate[a]].apply(wall);
        }
    }
    return wall;
}

Project DesignSpace::projectOf(const Candidate& candidate) const {
    Project project = project_;
    for (std::size_t type = 0; type < types_.size(); ++type) {
        project.wallTypes.at(types_[type]) = wallOf(candidate, type);
    }
    // The last setting of the drift leaves the goal as it is, whether or not the spectrum reaches it.
    if (!axes_.empty() && !axes_.back().type && candidate.back() + 1 < axes_.back().coordinates.size()) {
        project.design.roofDrift = axes_.back().dial.settings[candidate.back()].measures.front();
    }
    return project;
}

double DesignSpace::costOf(std::size_t type, const WallType& wall) const {
    std::map<std::size_t, int> wallsOfHeight;
    for (const Wall& placed : project_.walls) {
        if (placed.type == types_[type]) {
            ++wallsOfHeight[storeysOf(project_, placed)];
        }
    }
    double cost = 0;
    for (const auto& [storeys, count] : wallsOfHeight) {
        cost += count * materialsOf(project_, wall, storeys).cost(project_.sizing.prices);
    }
    return cost;
}

double DesignSpace::reluctanceOf(const Candidate& candidate) const {
    double sum = 0;
    for (std::size_t a = 0; a < axes_.size(); ++a) {
        sum += axes_[a].dial.settings[candidate[a]].reluctance;
    }
    return sum;
}

bool DesignSpace::fits(const Candidate& candidate) const {
    const Project project = projectOf(candidate);
    return std::ranges::all_of(types_, [&](const std::string& type) { return typeFits(project, type); });
}

double DesignSpace::roomFor(const Candidate& candidate, std::size_t type) const {
    Project project = projectOf(candidate);
    WallType& wall = project.wallTypes.at(types_[type]);
    double fitting = wallLength(wall);
    double tooLong = 4 * fitting;
    wall = {.thickness = wall.thickness, .gap = wall.gap, .boundaryColumns = wall.boundaryColumns};
    while (tooLong > 1.002 * fitting) {
        wall.panelLength = std::sqrt(fitting * tooLong);
        if (typeFits(project, types_[type])) {
            fitting = wall.panelLength;
        } else {
            tooLong = wall.panelLength;
        }
    }
    return tooLong;
}

/// The last dial that lengthens a wall is its finest, so it gives way first.
Candidate DesignSpace::shortenedToFit(Candidate candidate) const {
    for (bool shortened = true; shortened;) {
        shortened = false;
        const Project project = projectOf(candidate);
        for (std::size_t type = 0; type < types_.size(); ++type) {
            bool wanted = !typeFits(project, types_[type]);
            for (std::size_t a = axes_.size(); wanted && a-- > 0;) {
                if (axes_[a].type == type && axes_[a].dial.lengthens && candidate[a] > 0) {
                    --candidate[a];
                    shortened = true;
                    wanted = false;
                }
            }
        }
    }
    return candidate;
}

std::vector<Candidate> DesignSpace::seeds() const {
    Candidate drawn;
    Candidate sturdy;
    Candidate longest;
    for (const Axis& axis : axes_) {
        drawn.push_back(nearestSetting(axis.dial, axis.dial.drawn));
        sturdy.push_back(nearestSetting(axis.dial, axis.dial.sturdy));
        longest.push_back(axis.dial.lengthens ? axis.coordinates.size() - 1 : sturdy.back());
    }
    return {shortenedToFit(drawn), shortenedToFit(sturdy), shortenedToFit(longest)};
}

} // namespace rockwood::detail
