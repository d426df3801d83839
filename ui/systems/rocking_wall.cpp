#include "ui/systems/rocking_wall.h"
#include "core/project/building.h"
#include "core/project/placement.h"
#include "ui/appearance/words.h"
#include "ui/document/rocking_edits.h"
#include "ui/figures/pose.h"
#include "ui/models/list_building.h"
#include "ui/models/lists.h"
#include "ui/systems/rocking_options.h"
#include "ui/systems/system_view.h"

namespace rockwood::ui {
namespace {

QString storeyOfGroup(const Project& project, const WallType& type, std::size_t group) {
    const std::optional<std::size_t> storey = storeyHolding(project, partPosition(type, PartKind::Ufp, group));
    return storey ? shownStorey(project, *storey) : Words::tr("Above the roof");
}

ListSpec partsSpec(PartKind kind) {
    const std::string list = "~" + partList(kind);
    ListSpec spec{.list = list};
    if (kind == PartKind::Ufp) {
        spec.columns = lists::columnsOf(list, {"/z", "/count", "/thickness", "/width", "/diameter"});
        spec.columns.push_back({.title = Words::tr("Storey"), .wallText = storeyOfGroup});
    } else if (kind == PartKind::Fuse) {
        spec.columns = lists::columnsOf(list, {"/x", "/area"});
    } else {
        spec.columns = lists::columnsOf(list, {"/x", "/area", "/force"});
    }
    spec.insert = [kind](Project& project, const std::string& wallType, lists::After /*after*/) {
        const std::size_t storeys = mostStoreysOf(project, wallType);
        const double position = kind == PartKind::Ufp && storeys > 0 ? floorLevels(project)[storeys - 1] / 2 : 0;
        addPart(project.wallTypes.at(wallType), kind, position, /*symmetric=*/false);
    };
    spec.remove = [kind](Project& project, const std::string& wallType, const Indices& rows) {
        if (!removeParts(project.wallTypes.at(wallType), kind, rows, /*symmetric=*/false)) {
            project.wallTypes.at(wallType).tendons.clear(); // for the document to refuse, with the reason
        }
    };
    return spec;
}

ListSpec upperJointsSpec() {
    return lists::wallList(
        WallSystem::PtRocking, "~/upper_joints", {"/floor", "/fuses"},
        [](WallType & type) -> auto& { return type.upperJoints; },
        [](const std::vector<UpperJoint>& joints, lists::After after) {
            return UpperJoint{after ? joints[*after].floor + 1 : 1};
        });
}

std::vector<FieldGroup> optionGroups() {
    std::vector<FieldGroup> groups;
    for (const WallOption& option : rockingOptions()) {
        groups.push_back({option.label, option.pointers});
    }
    return groups;
}

class RockingWallView final : public SystemView {
public:
    [[nodiscard]] QColor panelColour() const override { return {0xe3c596}; }

    [[nodiscard]] std::vector<DeviceLine> deviceLines(const WallType& /*type*/, const std::vector<double>& /*levels*/,
                                                      std::size_t /*panel*/) const override {
        return {};
    }

    [[nodiscard]] std::vector<DeviceBox> deviceBoxes(const WallType& /*type*/, const std::vector<double>& /*levels*/,
                                                     std::size_t /*panel*/) const override {
        return {};
    }

    [[nodiscard]] bool takesRockingParts() const override { return true; }

    [[nodiscard]] std::vector<WallList> lists() const override {
        return {{.title = Words::tr("Tendons"), .spec = partsSpec(PartKind::Tendon), .selectsParts = true},
                {.title = Words::tr("UFP groups"), .spec = partsSpec(PartKind::Ufp), .selectsParts = true},
                {.title = Words::tr("Fuses"), .spec = partsSpec(PartKind::Fuse), .selectsParts = true},
                {.title = Words::tr("Upper joints"), .spec = upperJointsSpec()},
                {.title = Words::tr("Thickness steps"), .spec = lists::thicknessSteps(WallSystem::PtRocking)}};
    }

    [[nodiscard]] std::vector<FieldGroup> inspectorGroups() const override {
        std::vector<FieldGroup> groups = optionGroups();
        groups.insert(groups.end(), {timberGroup(), sharedFieldsOf(PartKind::Tendon), sharedFieldsOf(PartKind::Ufp),
                                     sharedFieldsOf(PartKind::Fuse), baseGroup()});
        return groups;
    }

    [[nodiscard]] std::vector<FieldGroup> reportGroups(const WallType& type) const override {
        std::vector<FieldGroup> groups = optionGroups();
        groups.insert(groups.begin(), FieldGroup{Words::tr("tendon steel"), {"/tendon_steel"}});
        for (std::size_t i = 0; i < type.upperJoints.size(); ++i) {
            groups.push_back({Words::tr("Upper joint %1").arg(i + 1), {childPointer("/upper_joints", i)}});
        }
        if (workingUfps(type) != nullptr) {
            groups.push_back(sharedFieldsOf(PartKind::Ufp));
        }
        if (activeFuses(type) != nullptr) {
            groups.push_back({Words::tr("fuses"), sharedFieldsOf(PartKind::Fuse).pointers});
        }
        return groups;
    }
};

} // namespace

FieldGroup sharedFieldsOf(PartKind kind) {
    if (kind == PartKind::Ufp) {
        return {Words::tr("UFPs"), {"/ufps", "/ufps/steel"}};
    }
    if (kind == PartKind::Fuse) {
        return {Words::tr("Fuses"), {"/fuses", "/fuses/steel"}};
    }
    return {Words::tr("Tendon steel"), {"/tendon_steel"}};
}

QString partTitle(PartKind kind) {
    if (kind == PartKind::Ufp) {
        return Words::tr("UFP group");
    }
    return kind == PartKind::Fuse ? Words::tr("Fuse") : Words::tr("Tendon");
}

const SystemView& rockingWallView() {
    static const RockingWallView view;
    return view;
}

} // namespace rockwood::ui
