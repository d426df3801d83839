#include "core/io/dxf_plan.h"

#include "core/io/dxf_drawing.h"
#include "core/io/files.h"
#include "core/project/limits.h"
#include "core/project/plan_geometry.h"
#include "core/project/us_units.h"

#include <QStringList>

#include <cmath>
#include <map>
#include <utility>

namespace rockwood {
namespace {

using Cause = DxfOmission::Cause;

/// Places the blocks, and looks down on the result.
class PlanProjector {
public:
    explicit PlanProjector(const dxf::Drawing& drawing) : drawing_(drawing) { place(drawing.model, {}, 0, 0); }

    /// There is too much work, or a block holds itself.
    [[nodiscard]] bool overflowed() const { return budget_ < 0 || 4 * lines_ > limits::samples; }
    /// The two ends of each line, by the name of its layer.
    [[nodiscard]] const std::map<std::string, std::vector<Point>>& ends() const { return ends_; }

    /// The corners of a box round the same, with each multiline's reference line in place of its faces.
    [[nodiscard]] const std::vector<Point>& setOut() const { return setOut_; }

    [[nodiscard]] std::vector<DxfOmission> leftOut() const {
        std::vector<DxfOmission> all;
        all.reserve(leftOut_.size());
        for (const auto& [what, count] : leftOut_) {
            all.push_back({.cause = what.first, .name = what.second, .count = count});
        }
        return all;
    }

private:
    /// What a block holds on layer 0 takes `hostLayer`, that of its insert.
    void place(const dxf::Block& block, const dxf::Axes& axes, std::size_t hostLayer, int depth) {
        constexpr int deepest = 32;
        budget_ = depth > deepest ? -1 : budget_ - 1 - std::ssize(block.items);
        for (auto item = block.items.begin(); item != block.items.end() && !overflowed(); ++item) {
            const std::size_t number = item->layer == 0 ? hostLayer : item->layer;
            const dxf::Layer& layer = drawing_.layers[number];
            // Freezing an insert's layer hides the whole block. Turning it off hides only what takes that layer.
            if (layer.frozen || (layer.off && !item->insert)) {
                ++leftOut_[{Cause::HiddenLayer, layer.name}];
            } else if (item->invisible) {
                ++leftOut_[{Cause::Invisible, item->kind}];
            } else if (item->insert) {
                insert(*item->insert, axes, number, depth);
            } else if (item->paths.empty()) {
                ++leftOut_[{Cause::NotDrawn, item->kind}];
            } else {
                draw(*item, axes, layer.name);
            }
        }
    }

    void insert(const dxf::Insert& placed, const dxf::Axes& axes, std::size_t layer, int depth) {
        const auto found = drawing_.blocks.find(placed.block.toCaseFolded());
        if (found == drawing_.blocks.end()) {
            ++leftOut_[{Cause::MissingBlock, placed.block.toStdString()}];
            return;
        }
        const dxf::Block& block = found->second;
        if (!block.externalFile.empty()) {
            ++leftOut_[{Cause::ExternalReference, block.externalFile}];
        }
        for (int row = 0; row < placed.rows && !overflowed(); ++row) {
            for (int column = 0; column < placed.columns && !overflowed(); ++column) {
                dxf::Axes copy = placed.axes;
                copy.origin = copy.point(-1 * block.base) + column * placed.columnStep + row * placed.rowStep;
                place(block, axes.holding(copy), layer, depth + 1);
            }
        }
    }

    void widenSetOut(Point point) {
        setOut_.push_back(point);
        const Box box = boundingBox(setOut_);
        setOut_ = {box.low, box.high};
    }

    void draw(const dxf::Item& item, const dxf::Axes& axes, const std::string& layer) {
        constexpr double farthest = 1e15; // beyond it lies the infinite end of a construction line
        budget_ -= std::ssize(item.reference);
        for (const dxf::Xyz& vertex : item.reference) {
            if (const dxf::Xyz at = axes.point(vertex); std::hypot(at.x, at.y) < farthest) {
                widenSetOut({at.x, at.y});
            }
        }
        for (const dxf::Path& path : item.paths) {
            budget_ -= std::ssize(path);
            for (std::size_t i = 1; i < path.size(); ++i) {
                const dxf::Xyz from = axes.point(path[i - 1]);
                const dxf::Xyz to = axes.point(path[i]);
                if (!(std::hypot(from.x, from.y) < farthest && std::hypot(to.x, to.y) < farthest)) {
                    ++leftOut_[{Cause::NotDrawn, item.kind}];
                    break;
                }
                if (from.x != to.x || from.y != to.y) { // an upright line is a point in plan
                    std::vector<Point>& ends = ends_[layer];
                    ends.insert(ends.end(), {{from.x, from.y}, {to.x, to.y}});
                    ++lines_;
                    if (item.reference.empty()) {
                        widenSetOut({from.x, from.y});
                        widenSetOut({to.x, to.y});
                    }
                }
            }
        }
    }

    const dxf::Drawing& drawing_;
    std::map<std::string, std::vector<Point>> ends_;
    std::map<std::pair<Cause, std::string>, std::size_t> leftOut_;
    std::vector<Point> setOut_;
    std::size_t lines_ = 0;
    std::ptrdiff_t budget_ = 4 * limits::samples;
};

std::optional<double> unitOf(int code) {
    const std::map<int, double> units{{1, us::inch}, {2, us::foot}, {4, 0.001}, {5, 0.01},          {6, 1},
                                      {7, 1000},     {10, 0.9144},  {14, 0.1},  {21, 1200.0 / 3937}};
    return units.contains(code) ? std::optional(units.at(code)) : std::nullopt;
}

Text omissionSentence(Cause cause) {
    switch (cause) {
    case Cause::ExternalReference:
        return Core::tr("External references are left out: %1. Bind them to the drawing, and save it again.");
    case Cause::MissingBlock: return Core::tr("Blocks that the file does not define are left out: %1.");
    case Cause::NotDrawn: return Core::tr("Entities that are not drawn as lines are left out: %1.");
    case Cause::HiddenLayer: return Core::tr("Entities on layers that are frozen or off are left out: %1.");
    case Cause::Invisible: break;
    }
    return Core::tr("Invisible entities are left out: %1.");
}

} // namespace

std::vector<Text> omissionNotes(const std::vector<DxfOmission>& leftOut) {
    constexpr qsizetype mostNames = 20;
    std::map<Cause, QStringList> lists;
    for (const auto& [cause, name, count] : leftOut) {
        lists[cause] << QString::fromStdString(name + " (" + std::to_string(count) + ')');
    }
    std::vector<Text> notes;
    for (const auto& [cause, names] : lists) {
        Text list = Text::verbatim(names.mid(0, mostNames).join(", ").toStdString());
        if (names.size() > mostNames) {
            list = Core::tr("%1 and %2 more").arg(list).arg(static_cast<std::size_t>(names.size() - mostNames));
        }
        notes.push_back(omissionSentence(cause).arg(list));
    }
    return notes;
}

Result<DxfPlan> parseDxf(const QByteArray& bytes) {
    const Result<dxf::Drawing> drawing = dxf::readDrawing(decodeText(bytes));
    if (!drawing) {
        return drawing.problem();
    }
    const PlanProjector projector(*drawing);
    if (projector.overflowed()) {
        return dxf::tooManyLines();
    }
    DxfPlan plan{.unit = unitOf(drawing->unitCode), .leftOut = projector.leftOut()};
    std::vector<Point> points;
    for (const auto& [name, ends] : projector.ends()) {
        points.insert(points.end(), ends.begin(), ends.end());
        if (plan.layers.size() < limits::underlayLayers) { // the lines of any more are always shown
            plan.layers.push_back({.name = name, .lines = static_cast<int>(ends.size() / 2)});
        }
    }
    if (points.empty()) {
        Text message = Core::tr("The drawing has no visible lines in its model space.");
        for (const Text& note : omissionNotes(plan.leftOut)) {
            message = Text("%1 %2").arg(message).arg(note);
        }
        return Problem{{}, message};
    }
    const Box box = boundingBox(points);
    plan.size = {box.high.x - box.low.x, box.high.y - box.low.y};
    const Box setOut = boundingBox(projector.setOut().empty() ? points : projector.setOut());
    plan.setOutSize = {setOut.high.x - setOut.low.x, setOut.high.y - setOut.low.y};
    for (const Point& point : points) {
        plan.segments.insert(plan.segments.end(), {point.x - box.low.x, point.y - box.low.y});
    }
    return plan;
}

Result<DxfPlan> loadDxf(const QString& path) {
    return readWith(path, parseDxf);
}

Underlay makeUnderlay(const DxfPlan& plan, double unit, std::string name) {
    std::vector<double> segments = plan.segments;
    for (double& coordinate : segments) {
        coordinate = std::round(coordinate * unit * 1e4) / 1e4;
    }
    return {.name = std::move(name), .segments = Samples(std::move(segments)), .layers = plan.layers};
}

} // namespace rockwood
