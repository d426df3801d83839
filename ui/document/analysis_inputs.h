#pragma once

#include "core/motion/suite.h"
#include "ui/document/analysis.h"

namespace rockwood::ui {

// Each empties the fields that one analysis does not read, so that an edit to those leaves its answer standing.
void keepDesignInputs(Project& project);
void keepStaticInputs(Project& project);
void keepCollapseInputs(Project& project);
void keepSuiteInputs(Project& project);
void keepOneDegreeInputs(Project& project);
void keepLoopInputs(Project& project);
void keepIdentificationInputs(Project& project);
void keepSequenceInputs(Project& project);
void keepShakingInputs(Project& project, const std::optional<SuiteMember>& borrowed);
void keepSizingInputs(Inputs& inputs);
void keepReviewInputs(Inputs& inputs);
void keepLossInputs(Inputs& inputs);

} // namespace rockwood::ui
