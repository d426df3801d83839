#pragma once

#include "ui/document/job.h"
#include "ui/help/demos.h"
#include <QWidget>

class QLabel;
class QSlider;

namespace rockwood::ui {

class Chart;

/// One classroom demo. It leaves the open project alone.
class DemoWindow : public QWidget {
    Q_OBJECT

public:
    DemoWindow(Demo demo, QWidget* parent);

private:
    void rerun();

    Demo demo_;
    std::vector<QSlider*> sliders_;
    std::vector<QLabel*> values_;
    std::array<Chart*, 2> charts_;
    QLabel* reading_;
    Job job_{this};
};

} // namespace rockwood::ui
