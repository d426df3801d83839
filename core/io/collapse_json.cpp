#include "core/io/collapse_json.h"

#include "core/io/files.h"
#include "core/io/json_text.h"

#include <QJsonArray>

#include <cmath>

namespace rockwood {
namespace {

QJsonObject curveJson(const IdaCurve& curve) {
    QJsonArray points;
    for (const IdaPoint& point : curve.points) {
        QJsonObject entry{{"sa_g", point.saG}, {"scale", point.scale}, {"status", statusKey(point.run.status)}};
        if (point.run.status != Status::NotConverged) {
            entry["peak_roof_drift"] = point.run.peakRoofDrift;
            entry["largest_storey_drift"] = std::ranges::max(point.run.governingDrifts());
        }
        points.append(entry);
    }
    return {{"name", QString::fromStdString(curve.name)},
            {"collapse_sa_g", numberOrNull(curve.collapseSaG())},
            {"points", points}};
}

} // namespace

QJsonObject fragilityJson(const Result<Fragility>& fit) {
    if (!fit) {
        return {{"median", QJsonValue()}, {"beta", QJsonValue()}, {"explanation", toQString(fit.problem().message)}};
    }
    return {{"median", fit->median},
            {"beta", fit->beta},
            {"method", methodKey(fit->method)},
            {"median_low", numberOrNull(fit->medianBand().low)},
            {"median_high", numberOrNull(fit->medianBand().high)}};
}

QJsonObject marginJson(const CollapseAssessment& result) {
    const QJsonObject fit = fragilityJson(result.fragilities.front().fit);
    QJsonObject json{{"period", result.period},       {"mce_sa_g", result.mceSaG},
                     {"synthetic", result.synthetic}, {"not_converged", static_cast<qint64>(result.notConverged)},
                     {"median_sa_g", fit["median"]},  {"beta", fit["beta"]}};
    const auto put = [&json](const char* key, const auto& holder, auto member) {
        json[key] = holder ? numberOrNull((*holder).*member) : QJsonValue();
    };
    put("overstrength", result.pushover, &PushoverCapacity::overstrength);
    put("ductility", result.pushover, &PushoverCapacity::ductility);
    put("cmr", result.margin, &CollapseMargin::cmr);
    put("shape_factor", result.margin, &CollapseMargin::shapeFactor);
    put("acmr", result.margin, &CollapseMargin::acmr);
    put("record_uncertainty", result.margin, &CollapseMargin::recordUncertainty);
    put("total_uncertainty", result.margin, &CollapseMargin::totalUncertainty);
    put("acceptable_acmr_10", result.margin, &CollapseMargin::acceptable10);
    put("acceptable_acmr_20", result.margin, &CollapseMargin::acceptable20);
    put("probability_at_mce", result.margin, &CollapseMargin::probabilityAtMce);
    put("annual_collapse_rate", result.collapseRate, &AnnualRate::rate);
    return json;
}

QJsonObject collapseJson(const CollapseAssessment& result) {
    QJsonArray records;
    for (const IdaCurve& curve : result.curves) {
        records.append(curveJson(curve));
    }
    QJsonArray fragilities;
    for (const LimitFragility& limit : result.fragilities) {
        QJsonObject entry = fragilityJson(limit.fit);
        entry["name"] = QString::fromStdString(limit.key);
        fragilities.append(entry);
    }
    QJsonArray objectives;
    for (const ObjectiveResult& objective : result.objectives) {
        objectives.append(QJsonObject{{"reference", objective.reference},
                                      {"objective", toQString(objective.objective)},
                                      {"level", toQString(objective.level)},
                                      {"sa_g", numberOrNull(objective.saG)},
                                      {"ratio", numberOrNull(objective.ratio)},
                                      {"governing", toQString(objective.governing)},
                                      {"pass", objective.ratio ? QJsonValue(objective.passes()) : QJsonValue()}});
    }
    QJsonObject json = marginJson(result);
    json["records"] = records;
    json["fragilities"] = fragilities;
    json["objectives"] = objectives;
    json["pass"] = result.margin ? QJsonValue(result.margin->passes()) : QJsonValue();
    return json;
}

} // namespace rockwood
