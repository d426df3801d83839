#include "commands.h"
#include "core/io/dxf_plan.h"
#include "core/io/files.h"
#include "core/project/us_units.h"

#include <algorithm>
#include <array>

namespace rockwood::cli {
namespace {

double drawingUnit(const Invocation& call, const DxfPlan& plan) {
    constexpr std::array sizes{0.001, 0.01, 1.0, us::inch, us::foot};
    if (call.has("drawing-unit")) {
        return sizes.at(call.choice("drawing-unit", {"mm", "cm", "m", "in", "ft"}, 0));
    }
    if (!plan.unit) {
        call.refuse({{}, Core::tr("The drawing does not state its unit. Give it with --drawing-unit.")});
    }
    return plan.unit.value_or(1);
}

QJsonArray leftOutJson(const DxfPlan& plan) {
    constexpr std::array causes{"external_reference", "missing_block", "not_drawn", "hidden_layer", "invisible"};
    QJsonArray list;
    for (const auto& [cause, name, count] : plan.leftOut) {
        list.append(QJsonObject{{"cause", causes.at(static_cast<std::size_t>(cause))},
                                {"name", QString::fromStdString(name)},
                                {"count", static_cast<qint64>(count)}});
    }
    return list;
}

} // namespace

Output planCommand(Invocation& call) {
    const DxfPlan plan = orRefuse(loadDxf(call.operand()));
    const double unit = drawingUnit(call, plan);
    for (const Text& note : omissionNotes(plan.leftOut)) {
        call.warn(Problem{{}, note});
    }
    constexpr double shortestPlan = 2; // m; both are assumptions
    constexpr double longestPlan = 2000;
    if (const double length = unit * std::max(plan.setOutSize.x, plan.setOutSize.y);
        length < shortestPlan || length > longestPlan) {
        call.warn(Problem{
            {},
            Core::tr("The drawing is %1 across, which is unlike a building. If its unit is wrong, give --drawing-unit.")
                .arg(length, Quantity::Length)});
    }
    QJsonArray layers;
    TextTable table{.headings = {Core::tr("Layer"), Core::tr("Lines")}};
    for (const UnderlayLayer& layer : plan.layers) {
        layers.append(QJsonObject{{"name", QString::fromStdString(layer.name)}, {"lines", layer.lines}});
        table.rows.push_back({Text::verbatim(layer.name), Text("%1").arg(layer.lines)});
    }
    Output output{.json = {{"width", plan.setOutSize.x * unit},
                           {"depth", plan.setOutSize.y * unit},
                           {"lines", static_cast<qint64>(plan.segments.size() / 4)},
                           {"layers", layers},
                           {"left_out", leftOutJson(plan)}}};
    output.line(Text("%1 × %2")
                    .arg(plan.setOutSize.x * unit, Quantity::Length)
                    .arg(plan.setOutSize.y * unit, Quantity::Length));
    output.table(table);
    return output;
}

} // namespace rockwood::cli
