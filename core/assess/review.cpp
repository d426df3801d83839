#include "core/assess/review.h"

#include "core/project/building.h"
#include "core/project/validation.h"
#include "core/solver/static_analysis.h"

#include <algorithm>

namespace rockwood {
namespace {

void addWarnings(Review& review, const std::vector<Problem>& warnings) {
    for (const Problem& warning : warnings) {
        const std::string words = warning.message.render();
        if (std::ranges::none_of(review.warnings,
                                 [&](const Problem& known) { return known.message.render() == words; })) {
            review.warnings.push_back(warning);
        }
    }
}

template <class T>
std::optional<T> keptOrNoted(Review& review, const Text& what, Result<T> result) {
    if (!result) {
        addWarnings(review,
                    {{result.problem().place, Core::tr("%1 is left out. %2").arg(what).arg(result.problem().message)}});
        return std::nullopt;
    }
    addWarnings(review, result->warnings);
    return std::move(*result);
}

Review::Analysed analyse(const Project& project, Direction direction, const Model& model, Review& review,
                         std::size_t threads, const std::stop_token& stop) {
    const ReportSections& wanted = project.report.sections;
    Review::Analysed part{direction,
                          !model.isSpatial() && wallGroups(project, Direction::X) == wallGroups(project, Direction::Y),
                          model.modes()};
    if (wanted.pushover) {
        Result<BuildingResponse> push =
            pushTo(model, std::array{project.pushover.drift}, {.pattern = project.pushover.pattern}, stop);
        if (push && push->status == Status::NotConverged) {
            push = Problem{"/wall_types", Core::tr("It did not converge.")};
        }
        part.pushover = keptOrNoted(review, Core::tr("The pushover"), std::move(push));
    }
    if (wanted.suite || wanted.collapse ||
        wanted.sequence) { // a margin is never reported without the records that gave it
        part.suite = keptOrNoted(review, Core::tr("The suite"), runSuite(project, direction, threads, {}, stop));
    }
    if (part.suite) {
        addWarnings(review, envelopeWarnings(
                                *part.suite,
                                std::ranges::find(review.designs, direction, &Review::Designed::direction)->design));
    }
    if (wanted.collapse && part.suite) {
        part.collapse = keptOrNoted(review, Core::tr("The collapse assessment"),
                                    assessCollapse(project, direction, part.suite->members, {threads}, stop));
    }
    if (wanted.sequence && part.suite) {
        part.sequence = keptOrNoted(review, Core::tr("The sequence of earthquakes"),
                                    assessSequences(project, direction, part.suite->members, threads, stop));
    }
    return part;
}

void reviewTests(const Project& project, Review& review, std::size_t threads, const std::stop_token& stop) {
    const Direction direction = review.analyses.front().direction;
    for (const MeasuredLoop& loop : project.lab.loops) {
        review.loops.push_back(keptOrNoted(review, Text::verbatim(loop.name),
                                           compareLoop(project, direction, typeTestedBy(project, loop), loop, stop)));
    }
    if (!project.lab.shakeTests.empty()) {
        review.identification =
            keptOrNoted(review, Core::tr("The identification"), identify(project, direction, threads, stop));
    }
}

} // namespace

bool Review::synthetic() const {
    return (loss && loss->synthetic) || std::ranges::any_of(analyses, [](const Analysed& part) {
               return part.suite && isSynthetic(part.suite->members);
           });
}

bool Review::passes(const Project& project) const {
    const ReportSections& wanted = project.report.sections;
    return std::ranges::all_of(designs, [](const Designed& part) { return part.design.passes(); }) &&
           std::ranges::all_of(analyses, [&](const Analysed& part) {
               const bool suite = part.suite && part.suite->suite.passes() &&
                                  part.suite->withinDrift(project.design.limits.storeyDrift);
               const bool collapse = part.collapse && part.collapse->margin && part.collapse->margin->passes();
               return (suite || !(wanted.suite || wanted.collapse)) && (collapse || !wanted.collapse);
           });
}

Result<Review> reviewProject(const Project& project, std::size_t threads, const std::stop_token& stop) {
    if (const std::vector<Problem> problems = validate(project); !problems.empty()) {
        return problems.front();
    }
    Review review;
    for (const Direction direction : {Direction::X, Direction::Y}) {
        if (!wallGroups(project, direction).empty() || project.walls.empty()) {
            Result<Design> design = designBuilding(project, direction);
            if (!design) {
                return design.problem();
            }
            addWarnings(review, design->warnings);
            review.designs.push_back({direction, std::move(*design)});
        }
    }
    for (const Direction direction : distinctDirections(project)) {
        const Result<Model> model = Model::build(project, direction);
        if (!model) {
            return model.problem();
        }
        review.analyses.push_back(analyse(project, direction, *model, review, threads, stop));
    }
    if (project.report.sections.tests) {
        reviewTests(project, review, threads, stop);
    }
    if (project.report.sections.loss) {
        const Result<LossDemands> demands = suiteDemands(project, threads, {}, stop);
        review.loss = keptOrNoted(review, Core::tr("The loss assessment"),
                                  demands ? assessLoss(project, *demands, threads, stop) : demands.problem());
    }
    if (stop.stop_requested()) {
        return Problem{{}, Core::tr("Cancelled.")};
    }
    return review;
}

} // namespace rockwood
