// libFuzzer entry point. ROCKWOOD_FUZZ_READER picks project, dxf, counts, study, test or loss.
#include "core/assess/lab/loops.h"
#include "core/io/counts_file.h"
#include "core/io/dxf_plan.h"
#include "core/io/files.h"
#include "core/io/json_text.h"
#include "core/io/loss_files.h"
#include "core/io/project_file.h"
#include "core/io/study_file.h"
#include "core/io/test_files.h"
#include "core/project/validation.h"

#include <QJsonArray>

#include <cmath>
#include <cstdlib>

namespace {

using namespace rockwood;

/// A valid project must come back whole from its own JSON.
bool survivesSaving(const Project& project) {
    Entries entries;
    const QJsonObject json = projectToJson(project, entries);
    const Result<LoadedProject> again = projectFromJson(json, entries);
    return again && again->project == project;
}

/// The fuzzer is not to wander over the disk.
bool namesFiles(const QJsonObject& study) {
    const QJsonArray designs = study["designs"].toArray();
    return study.contains("records") || std::any_of(designs.begin(), designs.end(), [](const QJsonValue& design) {
               return design["project"].isString() && !design["project"].toString().startsWith("example:");
           });
}

bool readsSoundly(const QString& reader, const QByteArray& bytes) {
    if (reader == "project") {
        const Result<LoadedProject> loaded = parseProject(bytes);
        return !loaded || !validate(loaded->project).empty() || survivesSaving(loaded->project);
    }
    if (reader == "dxf") {
        const Result<DxfPlan> plan = parseDxf(bytes);
        return !plan || (std::isfinite(plan->size.x) && std::isfinite(plan->size.y));
    }
    if (reader == "test") {
        const Result<MeasuredLoop> loop = parseLoop(bytes, {1, 1});
        const Result<ShakeTest> test = parseShakeTest(bytes);
        return (!loop || !cyclesOf(loop->displacement.values(), loop->force.values()).empty()) &&
               (!test || test->timeStep > 0);
    }
    if (reader == "loss") {
        Project project = loadProject("example:lab-wall")->project;
        project.loss.realisations = 100;
        const Result<LossDemands> demands = parseDemands(bytes, project);
        if (importLossFile(bytes, project)) {
            return rangeProblems(project).empty() && !componentLibrary(project.loss).empty();
        }
        const Result<LossAssessment> loss = demands ? assessLoss(project, *demands, 1) : demands.problem();
        return !loss || std::isfinite(loss->intensities[0].cost.mean);
    }
    if (reader == "counts") {
        const Result<std::vector<StripeCount>> counts = parseCounts(bytes);
        const Result<Fragility> fit = counts ? fitStripes(*counts) : counts.problem();
        return !fit || (std::isnormal(fit->median) && fit->beta > 0);
    }
    if (const Result<QJsonObject> json = parseJsonObject(bytes); json && !namesFiles(*json)) {
        const Result<Study> study = parseStudy(bytes, {});
        return !study || !study->designs.empty();
    }
    return true;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const QString reader = qEnvironmentVariable("ROCKWOOD_FUZZ_READER", "project");
    if (!readsSoundly(reader, QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)))) {
        std::abort();
    }
    return 0;
}
