#include "ui/document/appearance.h"

#include "core/io/files.h"
#include "core/project/typed_value.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QLocale>
#include <QPainter>
#include <QSettings>
#include <QStyle>
#include <QSvgRenderer>

namespace rockwood::ui {
namespace {

thread_local std::optional<UnitSystem> paperUnits;
thread_local char paperMark = 0;

const Theme& themeFor(bool dark) {
    static const Theme light{0xffffff,
                             0xf3f4f6,
                             0x1d2530,
                             0x5d6875,
                             0xc9ced6,
                             0xe9ecf0,
                             0x0072b2,
                             0x007a5a,
                             0xc24e00,
                             0x8f6200,
                             0xecd6ae,
                             0x8a6a37,
                             {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9},
                             {0x0072b2, 0xe69f00, 0xd55e00, 0x1d2530}};
    static const Theme night{0x1b1f25,
                             0x262b33,
                             0xe6e9ee,
                             0xa0a9b5,
                             0x464e5a,
                             0x2d333c,
                             0x56b4e9,
                             0x3cc9a0,
                             0xff8a47,
                             0xf0c04a,
                             0x75623f,
                             0xd6b87e,
                             {0x56b4e9, 0xff8a47, 0x3cc9a0, 0xdd93bb, 0xf0c04a, 0x3d8fd1},
                             {0x56b4e9, 0xf0c04a, 0xf26a1b, 0xe6e9ee}};
    return dark ? night : light;
}

QPalette paletteFor(const Theme& t) {
    QPalette palette(t.panel, t.panel);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, t.ink);
        palette.setColor(QPalette::Disabled, role, translucent(t.muted, 150));
    }
    for (const auto role : {QPalette::Base, QPalette::ToolTipBase, QPalette::HighlightedText}) {
        palette.setColor(role, t.paper);
    }
    palette.setColor(QPalette::AlternateBase, t.panel);
    palette.setColor(QPalette::PlaceholderText, t.muted);
    palette.setColor(QPalette::Highlight, t.accent);
    palette.setColor(QPalette::Link, t.accent);
    palette.setColor(QPalette::Mid, t.line);
    palette.setColor(QPalette::BrightText, t.fail); // labels that report an error use this role
    return palette;
}

class ThemedIcon final : public QIconEngine {
public:
    explicit ThemedIcon(QByteArray svg) : svg_(std::move(svg)) {}
    [[nodiscard]] QIconEngine* clone() const override { return new ThemedIcon(svg_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor enabled = mode == QIcon::Selected ? theme().paper : theme().ink;
        const QColor colour = mode == QIcon::Disabled ? theme().line : enabled;
        QSvgRenderer(QByteArray(svg_).replace("currentColor", colour.name().toLatin1())).render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

private:
    QByteArray svg_;
};

} // namespace

Appearance& Appearance::instance() {
    static Appearance only;
    return only;
}

Appearance::Appearance()
    : units_(QSettings().value("view/usUnits").toBool() ? UnitSystem::Us : UnitSystem::Si),
      dark_(QSettings().value("view/dark", QApplication::palette().window().color().lightness() < 128).toBool()),
      pointSize_(QApplication::font().pointSizeF()) {
    QApplication::setStyle("Fusion");
    apply();
}

void Appearance::set(UnitSystem units, bool dark, bool presentation) {
    const bool restyle = dark != dark_ || presentation != presentation_;
    units_ = units;
    dark_ = dark;
    presentation_ = presentation;
    QSettings settings;
    settings.setValue("view/usUnits", units == UnitSystem::Us);
    settings.setValue("view/dark", dark);
    if (restyle) {
        apply();
    }
    emit changed();
}

void Appearance::apply() const {
    QApplication::setPalette(paletteFor(themeFor(dark_)));
    QFont font = QApplication::font();
    font.setPointSizeF(pointSize_ * (presentation_ ? 1.4 : 1));
    QApplication::setFont(font);
}

PaperLook::PaperLook(UnitSystem units) : PaperLook(units, decimalMark()) {}

PaperLook::PaperLook(UnitSystem units, char mark)
    : outer_(std::exchange(paperUnits, units)), outerMark_(std::exchange(paperMark, mark)) {}

PaperLook::~PaperLook() {
    paperUnits = outer_;
    paperMark = outerMark_;
}

const Theme& theme() {
    return themeFor(!paperUnits && Appearance::instance().dark());
}

UnitSystem units() {
    return paperUnits ? *paperUnits : Appearance::instance().units();
}

double stroke(double width) {
    return width * (!paperUnits && Appearance::instance().presentation() ? 1.7 : 1);
}

QColor translucent(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

QFont resized(QFont font, double factor, bool bold) {
    if (font.pixelSize() > 0) {
        font.setPixelSize(qRound(font.pixelSize() * factor));
    } else {
        font.setPointSizeF(font.pointSizeF() * factor);
    }
    font.setBold(bold);
    return font;
}

QIcon icon(const QString& name) {
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? QIcon(new ThemedIcon(file.readAll())) : QIcon();
}

QString shown(const Text& text) {
    return toQString(text, units(), decimalMark());
}

QString shown(double value, Quantity quantity, int digits) {
    return shownFigures(formatMeasure({value, quantity}, units(), digits));
}

QString shown(const std::string& words) {
    return QString::fromStdString(words);
}

char decimalMark() {
    if (paperMark != 0) {
        return paperMark;
    }
    return QLocale().decimalPoint() == u',' ? ',' : '.';
}

QString shown(const Problem& problem) {
    return describe(problem, units(), decimalMark());
}

QString shownFigures(const std::string& figures) {
    return shown(withDecimalMark(figures, decimalMark()));
}

Result<double> typedMeasure(QString typed, Quantity quantity) {
    if (decimalMark() == ',' && typed.count(',') == 1 && !typed.contains('.')) {
        typed.replace(',', '.');
    }
    return parseMeasure(typed.toStdString(), quantity, units());
}

QString withUnit(const QString& title, Quantity quantity) {
    const std::string symbol(displayUnit(quantity, units()).symbol);
    return symbol.empty() ? title : title + " (" + shown(symbol) + ')';
}

QString tooltip(const QString& words) {
    return words.isEmpty() ? words : "<p>" + words.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

} // namespace rockwood::ui
