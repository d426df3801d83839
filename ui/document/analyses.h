#pragma once

#include "core/assess/collapse.h"
#include "core/assess/modal_response.h"
#include "core/assess/review.h"
#include "core/assess/suite_runs.h"
#include "core/design/design.h"
#include "core/design/sizing.h"
#include "ui/document/analysis.h"

namespace rockwood::ui {

struct Designs {
    Design along;
    std::optional<Design> across; ///< the other direction, for the plan
    std::vector<Mode> modes;
};

struct Earthquake {
    Record record;
    History history;
};

struct CollapseResponse {
    std::vector<SuiteMember> members;
    CollapseAssessment assessment;
};

/// By the lumped model if the project uses the fibre one, and the other way round.
struct OtherModel {
    BuildingResponse pushover;
    BuildingResponse cyclic;
};

struct ModalResults {
    std::vector<Mode> modes;
    ModalResponse response;
};

struct OneDegreeRun {
    Oscillator model;
    Record record;
    Swing swing;
};

struct Analyses {
    explicit Analyses(Document& document);
    [[nodiscard]] std::vector<AnalysisBase*> all() {
        return {&design,     &pushover, &cyclic,    &earthquake, &suite,          &collapse, &sizing, &review,
                &otherModel, &modal,    &oneDegree, &loops,      &identification, &sequence, &loss};
    }

    Analysis<Designs> design;
    Analysis<BuildingResponse> pushover;
    Analysis<BuildingResponse> cyclic;
    Analysis<Earthquake> earthquake;
    Analysis<SuiteResponse> suite;
    Analysis<CollapseResponse> collapse;
    Analysis<std::vector<SizedDesign>> sizing;
    Analysis<Review> review;
    Analysis<OtherModel> otherModel;
    Analysis<ModalResults> modal;
    Analysis<OneDegreeRun> oneDegree;
    Analysis<std::vector<Result<LoopComparison>>> loops;
    Analysis<Identification> identification;
    Analysis<SequenceAssessment> sequence;
    Analysis<LossAssessment> loss;
};

} // namespace rockwood::ui
