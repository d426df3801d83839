#include "ui/pages/building/underlay_import.h"

#include "core/io/files.h"
#include "core/project/plan_geometry.h"
#include "core/project/us_units.h"
#include "ui/appearance/words.h"
#include "ui/document/document.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>

namespace rockwood::ui {

UnderlayImport::UnderlayImport(Document& document, QWidget* parent)
    : QObject(parent), document_(document), window_(parent) {
    connect(&document, &Document::opened, &job_, &Job::cancel);
}

void UnderlayImport::choose() {
    const QString path = QFileDialog::getOpenFileName(window_, tr("Load a plan"), {}, tr("DXF drawings (*.dxf *.DXF)"));
    if (path.isEmpty()) {
        return;
    }
    job_.start([this, path](const std::stop_token& /*stop*/, const Job::Post& post) {
        post([this, path, plan = loadDxf(path)] {
            if (plan) {
                confirm(*plan, QFileInfo(path).fileName());
            } else {
                emit failed(shown(plan.problem()));
            }
        });
    });
}

// Files often state the wrong unit, so the user always sees the size that each one would give.
void UnderlayImport::confirm(const DxfPlan& plan, const QString& name) {
    std::vector<std::pair<QString, double>> known{{tr("Millimetres"), 0.001},
                                                  {tr("Centimetres"), 0.01},
                                                  {tr("Metres"), 1},
                                                  {tr("Inches"), us::inch},
                                                  {tr("Feet"), us::foot}};
    if (plan.unit && std::ranges::none_of(known, [&](const auto& unit) { return unit.second == plan.unit; })) {
        known.emplace_back(shown(*plan.unit, Quantity::Length), *plan.unit);
    }
    std::ranges::stable_sort(known, {}, [&](const auto& unit) { return unit.second != plan.unit; });
    QStringList choices;
    for (const auto& [label, size] : known) {
        choices << tr("%1: %2 by %3")
                       .arg(label, shown(plan.size.x * size, Quantity::Length),
                            shown(plan.size.y * size, Quantity::Length));
    }
    const QString question = plan.unit ? tr("The file states the first of these units. Check the size that it gives:")
                                       : tr("The file states no unit. Choose the one that gives the right size:");
    QStringList paragraphs;
    for (const Text& note : omissionNotes(plan.leftOut)) {
        paragraphs << shown(note);
    }
    paragraphs << question;
    QInputDialog dialog(window_);
    dialog.setWindowTitle(tr("Units of the drawing"));
    dialog.setLabelText(paragraphs.join("\n\n"));
    dialog.setComboBoxItems(choices);
    if (auto* label = dialog.findChild<QLabel*>()) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        label->setMinimumWidth(label->fontMetrics().horizontalAdvance(question));
    }
    if (dialog.exec() == QDialog::Accepted) {
        const QString choice = dialog.textValue();
        document_.change(tr("Load underlay"), [&](Project& project) {
            Underlay underlay = makeUnderlay(plan, known.at(static_cast<std::size_t>(choices.indexOf(choice))).second,
                                             name.toStdString());
            underlay.x = boundingBox(project.plan.outline).low.x;
            underlay.y = boundingBox(project.plan.outline).low.y;
            project.plan.underlay = std::move(underlay);
        });
    }
}

} // namespace rockwood::ui
