#pragma once

#include "ui/pages/page.h"
#include "ui/views/chart.h"
#include "ui/views/table.h"

class QTabWidget;

namespace rockwood::ui {

/// A sheet that shows one analysis: a line that sums it up, its warnings, and charts and tables that are greyed while
/// it is out of date. A stage of the work is in order without it.
class ResultSheet : public Page {
public:
    ResultSheet(Document& document, Analyses& analyses, const QString& name, QString title, AnalysisBase& analysis);

    [[nodiscard]] State state() const override { return analysis_.busy() ? State::Busy : State::Blank; }

protected:
    [[nodiscard]] Chart* addChart(const QString& name);
    [[nodiscard]] ResultTable* addTable();
    [[nodiscard]] static QTabWidget* tabsOf(const std::vector<std::pair<QWidget*, QString>>& tabs);

    // These three are called only while the analysis holds a whole answer.
    virtual void draw() = 0;
    [[nodiscard]] virtual QString summary() const = 0;
    [[nodiscard]] virtual std::vector<Problem> warnings() const = 0;
    /// What the user must do before there is anything to show.
    [[nodiscard]] virtual QString need() const { return {}; }

    /// Enabled only while the answer is up to date.
    void needsAnswer(QAction* action) { actions_.push_back(action); }

private:
    void refresh() final;
    void refreshNotices() final;

    AnalysisBase& analysis_;
    QLabel* summary_;
    QLabel* warnings_;
    std::vector<Chart*> charts_;
    std::vector<ResultTable*> tables_;
    std::vector<QAction*> actions_;
};

} // namespace rockwood::ui
