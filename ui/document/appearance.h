#pragma once

#include "core/project/result.h"
#include "core/project/text.h"

#include <QColor>
#include <QCoreApplication>
#include <QIcon>
#include <QObject>

#include <array>

namespace rockwood::ui {

/// For strings outside any QObject.
struct Words {
    Q_DECLARE_TR_FUNCTIONS(rockwood::ui::Words)
};

/// One palette for the whole studio. The hues are Okabe and Ito's, which stay apart under colour blindness.
struct Theme {
    QColor paper, panel, ink, muted, line, faint, accent, pass, fail, warning, timber, timberEdge;
    std::array<QColor, 6> series;
    std::array<QColor, 4> condition; ///< by Condition
};

/// The user's choice of units, colours and size, remembered between runs.
class Appearance : public QObject {
    Q_OBJECT
public:
    static Appearance& instance();

    [[nodiscard]] UnitSystem units() const { return units_; }
    [[nodiscard]] bool dark() const { return dark_; }
    [[nodiscard]] bool presentation() const { return presentation_; }
    void set(UnitSystem units, bool dark, bool presentation);

signals:
    void changed();

private:
    Appearance();
    void apply() const;

    UnitSystem units_;
    bool dark_;
    bool presentation_ = false;
    double pointSize_;
};

/// While it lives, this thread draws as on paper: light, at the usual size, and in these units.
class PaperLook {
public:
    explicit PaperLook(UnitSystem units);
    PaperLook(UnitSystem units, char mark);
    ~PaperLook();
    PaperLook(const PaperLook&) = delete;
    PaperLook& operator=(const PaperLook&) = delete;

private:
    std::optional<UnitSystem> outer_;
    char outerMark_;
};

[[nodiscard]] const Theme& theme();
[[nodiscard]] UnitSystem units();
/// That of the locale, or of the paper.
[[nodiscard]] char decimalMark();
/// A line width or a marker size, enlarged in presentation mode.
[[nodiscard]] double stroke(double width);
[[nodiscard]] QColor translucent(QColor colour, int alpha);
[[nodiscard]] QFont resized(QFont font, double factor, bool bold = false);

/// An SVG of resources/icons, in the colour of the present theme.
[[nodiscard]] QIcon icon(const QString& name);

[[nodiscard]] QString shown(const Text& text);
[[nodiscard]] QString shown(double value, Quantity quantity, int digits = 4);
[[nodiscard]] QString shown(const std::string& words);
[[nodiscard]] QString shown(const Problem& problem);
/// A number or a formula that was set out with decimal points.
[[nodiscard]] QString shownFigures(const std::string& figures);
/// What the user typed. Where the comma is the decimal mark, it never groups thousands.
[[nodiscard]] Result<double> typedMeasure(QString typed, Quantity quantity);
/// "Force (kN)".
[[nodiscard]] QString withUnit(const QString& title, Quantity quantity);
/// A tooltip that shows the words as they are, wrapped.
[[nodiscard]] QString tooltip(const QString& words);

} // namespace rockwood::ui
