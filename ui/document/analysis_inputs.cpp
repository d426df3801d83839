#include "ui/document/analysis_inputs.h"

#include "core/project/building.h"

namespace rockwood::ui {
namespace {

void keepStructure(Project& project) {
    project.name = project.notes = {};
    project.plan = {project.plan.outline};
    project.catalogue = {};
    project.sizing = {};
    project.report = {};
    project.oneDegree = {};
    project.sequence = {};
    project.lab = {};
    project.loss = {};
    project.unknownFiles = {};
}

void dropAssessment(Project& project) {
    project.site = {project.site.name, project.site.spectrum};
    project.suite = {};
    project.collapse = {};
}

} // namespace

void keepDesignInputs(Project& project) {
    keepStructure(project);
    dropAssessment(project);
    project.records = {};
    project.shaking = {};
    project.pushover = {};
}

void keepStaticInputs(Project& project) {
    const StaticLoading loading = project.pushover;
    keepDesignInputs(project);
    project.pushover = loading;
    project.design = {.prestressLoss = project.design.prestressLoss};
}

void keepCollapseInputs(Project& project) {
    keepStructure(project);
    if (project.suite.method == SuiteMethod::Synthetic) {
        project.records = {};
    }
    project.shaking = {.timeStep = project.shaking.timeStep};
    project.pushover = {};
}

void keepSuiteInputs(Project& project) {
    keepCollapseInputs(project);
    project.site.curves = {};
    project.collapse = {};
    project.design = {.prestressLoss = project.design.prestressLoss};
}

// These two cover both directions, whichever is on show.
void keepSizingInputs(Inputs& inputs) {
    const Project whole = inputs.project;
    (whole.sizing.verify ? keepSuiteInputs : keepDesignInputs)(inputs.project);
    inputs.project.design = whole.design;
    inputs.project.catalogue = whole.catalogue;
    inputs.project.sizing = whole.sizing;
    inputs.direction = Direction::X;
}

void keepReviewInputs(Inputs& inputs) {
    const Project whole = inputs.project;
    keepCollapseInputs(inputs.project);
    inputs.project.pushover = whole.pushover;
    const ReportSections& wanted = whole.report.sections;
    inputs.project.report.sections = {.pushover = wanted.pushover,
                                      .suite = wanted.suite,
                                      .collapse = wanted.collapse,
                                      .sequence = wanted.sequence,
                                      .tests = wanted.tests,
                                      .loss = wanted.loss};
    inputs.project.oneDegree = whole.oneDegree;
    inputs.project.sequence = wanted.sequence ? whole.sequence : SequenceSettings();
    inputs.project.lab = wanted.tests ? whole.lab : Lab();
    inputs.project.loss = wanted.loss ? whole.loss : LossSettings();
    inputs.direction = Direction::X;
}

void keepShakingInputs(Project& project, const std::optional<SuiteMember>& borrowed) {
    keepStructure(project);
    dropAssessment(project);
    if (borrowed) {
        project.records = {borrowed->record};
        project.shaking = {borrowed->record.name, borrowed->scale, project.shaking.timeStep};
    }
    const Record* chosen = findRecord(project, project.shaking.record);
    const std::string pair = chosen != nullptr && project.analysis.threeDimensional ? chosen->pair : std::string();
    std::erase_if(project.records, [&](const Record& record) {
        return record.name != project.shaking.record && (pair.empty() || record.pair != pair);
    });
    project.pushover = {};
    project.design = {.prestressLoss = project.design.prestressLoss};
}

void keepOneDegreeInputs(Project& project) {
    const OneDegree law = project.oneDegree;
    project.analysis = {};
    keepShakingInputs(project, std::nullopt);
    project.oneDegree = law;
}

void keepLoopInputs(Project& project) {
    const Project whole = project;
    keepStaticInputs(project);
    project.pushover = {.pattern = whole.pushover.pattern};
    project.lab.loops = whole.lab.loops;
}

void keepIdentificationInputs(Project& project) {
    const Project whole = project;
    keepDesignInputs(project);
    project.oneDegree = {.leastFrequencyShare = whole.oneDegree.leastFrequencyShare};
    project.lab.shakeTests = whole.lab.shakeTests;
}

void keepSequenceInputs(Project& project) {
    const Project whole = project;
    keepCollapseInputs(project);
    project.oneDegree = whole.oneDegree;
    project.sequence = whole.sequence;
}

void keepLossInputs(Inputs& inputs) {
    const Project whole = inputs.project;
    keepCollapseInputs(inputs.project);
    inputs.project.design = {.prestressLoss = whole.design.prestressLoss};
    inputs.project.collapse = {.scaling = whole.collapse.scaling};
    inputs.project.loss = whole.loss;
    inputs.direction = Direction::X;
}

} // namespace rockwood::ui
