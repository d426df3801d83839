#include "ui/window/brief_form.h"
#include "core/motion/site_spectrum.h"
#include "core/project/us_units.h"
#include "ui/appearance/appearance.h"
#include "ui/appearance/words.h"
#include "ui/pages/site/code_dialog.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace rockwood::ui {
namespace {

struct Use {
    QString name;
    double dead;
    double live;
    Occupancy occupancy;
};

std::vector<Use> usesIn(UnitSystem system) {
    if (system == UnitSystem::Us) {
        return {{Words::tr("Offices (assumed)"), 70 * us::psf, 50 * us::psf, Occupancy::Office},
                {Words::tr("Offices with heavy loads (assumed)"), 75 * us::psf, 100 * us::psf, Occupancy::Office},
                {Words::tr("Apartments (assumed)"), 65 * us::psf, 40 * us::psf, Occupancy::Apartment}};
    }
    return {{Words::tr("Offices (live load by NBCC 4.1.5.3)"), 3440, 2400, Occupancy::Office},
            {Words::tr("Offices with heavy loads (Zhu 2024 §3.6.1)"), 3500, 4800, Occupancy::Office},
            {Words::tr("Apartments (assumed)"), 3000, 1900, Occupancy::Apartment}};
}

/// The cities of NBCC 2020, and then the other presets.
std::vector<Site> offeredSites() {
    std::vector<Site> sites;
    for (const NbccCity city : {NbccCity::Vancouver, NbccCity::Victoria, NbccCity::Montreal, NbccCity::Quebec}) {
        const SpectrumParameters parameters{.city = city};
        if (const Result<Spectrum> spectrum = spectrumOf(parameters)) {
            sites.push_back({.name = shown(spectrumName(parameters)).toStdString(), .spectrum = *spectrum});
            sites.back().parameters = parameters;
        }
    }
    std::ranges::move(shownSitePresets(), std::back_inserter(sites));
    return sites;
}

bool isAmerican(const Site& site) {
    return site.parameters && site.parameters->standard == SpectrumStandard::Asce7TwoPeriod;
}

QFormLayout& addGroup(QBoxLayout& row, const QString& title) {
    auto* box = new QGroupBox(title);
    row.addWidget(box, 1);
    return *new QFormLayout(box);
}

} // namespace

BriefForm::BriefForm(QWidget* parent) : QWidget(parent), sites_(offeredSites()) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    askOfBuilding(addGroup(*row, tr("Building")));
    askOfCode(addGroup(*row, tr("Code and site")));
    units_->setCurrentIndex(static_cast<int>(units()));
    connect(units_, &QComboBox::currentIndexChanged, this, &BriefForm::followUnits);
    connect(code_, &QComboBox::currentIndexChanged, this, &BriefForm::followCode);
    followUnits();
    followCode();
}

QComboBox* BriefForm::addChoice(QFormLayout& form, const QString& name, const QString& label,
                                const QStringList& choices) {
    auto* box = new QComboBox(this);
    box->setObjectName(name);
    box->addItems(choices);
    form.addRow(label, box);
    return box;
}

void BriefForm::ask(QFormLayout& form, const QString& name, const QString& label, Question question) {
    question.edit = new QLineEdit;
    question.edit->setObjectName(name);
    question.form = &form;
    question.label = label;
    form.addRow(label, question.edit);
    questions_.push_back(std::move(question));
}

void BriefForm::askOfBuilding(QFormLayout& form) {
    const auto length = [](const char* si, const char* us, std::function<void(Brief&, double)> take) {
        return Question{.quantity = Quantity::Length, .si = si, .us = us, .take = std::move(take)};
    };
    name_ = new QLineEdit(tr("New building"));
    name_->selectAll();
    form.addRow(tr("&Name"), name_);
    units_ = addChoice(form, "units", tr("Un&its"), {tr("SI"), tr("US customary")});
    use_ = addChoice(form, "use", tr("&Use"), {});
    auto* loads = new QLabel;
    form.addRow(QString(), loads);
    connect(use_, &QComboBox::currentIndexChanged, this,
            [this, loads] { loads->setText(use_->currentData().toString()); });
    storeys_ = new QSpinBox;
    storeys_->setRange(1, 20);
    storeys_->setValue(4);
    form.addRow(tr("S&toreys"), storeys_);
    ask(form, "groundHeight", tr("Height of the &ground storey"),
        length("4 m", "14 ft", [](Brief& brief, double height) { brief.groundStoreyHeight = height; }));
    ask(form, "height", tr("&Height of the others"),
        length("3 m", "11 ft", [](Brief& brief, double height) { brief.floor.height = brief.roof.height = height; }));
    shape_ = addChoice(form, "shape", tr("&Plan"), {tr("Rectangle"), tr("L-shaped"), tr("T-shaped"), tr("U-shaped")});
    ask(form, "lengthX", tr("Length along &X"),
        length("28 m", "90 ft", [](Brief& brief, double x) { brief.lengthX = x; }));
    ask(form, "lengthY", tr("Length along &Y"),
        length("22 m", "70 ft", [](Brief& brief, double y) { brief.lengthY = y; }));
}

void BriefForm::askOfCode(QFormLayout& form) {
    using enum CodeStandard;
    const auto factor = [](CodeStandard code, const QString& offered, std::function<void(Brief&, double)> take) {
        return Question{.si = offered, .us = offered, .onlyUnder = code, .take = std::move(take)};
    };
    code_ = addChoice(form, "code", tr("&Code"), {tr("None"), tr("NBCC 2020"), tr("ASCE 7-22")});
    QStringList names;
    for (const Site& site : sites_) {
        names << shown(site.name);
    }
    site_ = addChoice(form, "site", tr("&Site"), names);
    site_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    site_->setPlaceholderText(tr("None yet: give its parameters"));
    constexpr int frameAndArrow = 40;
    site_->setMinimumWidth(fontMetrics().horizontalAdvance(names.front()) + frameAndArrow);
    connect(site_, &QComboBox::currentIndexChanged, this, [this] { site_->setToolTip(site_->currentText()); });
    site_->view()->setMinimumWidth(site_->view()->sizeHintForColumn(0));
    auto* own = new QPushButton(tr("Give the site's own parameters…"));
    own->setObjectName("parameters");
    own->setAutoDefault(false);
    connect(own, &QPushButton::clicked, this, &BriefForm::askForSpectrum);
    form.addRow(QString(), own);
    ask(form, "snow", tr("Roof snow load, assumed"),
        {.quantity = Quantity::Pressure,
         .si = shown(
             Notation{.decimalMark = decimalMark()}.input({Brief().roof.snowLoad.value_or(0), Quantity::Pressure})),
         .us = "25 psf",
         .take = [](Brief& brief, double snow) { brief.roof.snowLoad = snow; }});

    ask(form, "Rd", tr("Rd, assumed"),
        factor(Nbcc2020, shown(2.0, Quantity::Number), [](Brief& brief, double rd) { brief.code.nbcc.rd = rd; }));
    ask(form, "Ro", tr("Ro, assumed"),
        factor(Nbcc2020, shown(1.5, Quantity::Number), [](Brief& brief, double ro) { brief.code.nbcc.ro = ro; }));
    ask(form, "q", tr("Wind pressure q"),
        {.quantity = Quantity::Pressure, .onlyUnder = Nbcc2020, .take = [](Brief& brief, double q) {
             brief.wind = {.method = WindMethod::Nbcc2020, .pressure = q, .terrain = Terrain::Rough};
         }});
    codeForm_ = &form;
    risk_ = addChoice(form, "risk", tr("&Risk category"), {"I", "II", "III", "IV"});
    risk_->setCurrentText("II");
    ask(form, "R", tr("R, assumed"), factor(Asce722, "6", [](Brief& brief, double r) { brief.code.asce.r = r; }));
    ask(form, "Cd", tr("Cd, assumed"), factor(Asce722, "6", [](Brief& brief, double cd) { brief.code.asce.cd = cd; }));
    ask(form, "omega0", tr("Ω0, assumed"),
        factor(Asce722, "3", [](Brief& brief, double omega) { brief.code.asce.omega0 = omega; }));
    ask(form, "s1", tr("Mapped S1"),
        {.quantity = Quantity::Acceleration, .onlyUnder = Asce722, .take = [](Brief& brief, double s1) {
             brief.code.asce.s1 = s1;
         }});
    ask(form, "speed", tr("Basic wind speed"),
        {.quantity = Quantity::Speed, .onlyUnder = Asce722, .take = [](Brief& brief, double speed) {
             brief.wind = {.method = WindMethod::Asce722, .speed = speed};
         }});
    ask(form, "gust", tr("Gust-effect factor G"), {.onlyUnder = Asce722, .take = [](Brief& brief, double gust) {
                                                       if (brief.wind.method == WindMethod::Asce722) {
                                                           brief.wind.gustFactor = gust;
                                                       }
                                                   }});
}

UnitSystem BriefForm::chosenUnits() const {
    return static_cast<UnitSystem>(units_->currentIndex());
}

CodeStandard BriefForm::chosenCode() const {
    return static_cast<CodeStandard>(code_->currentIndex());
}

/// What the user has typed stays.
void BriefForm::followUnits() {
    const PaperLook look(chosenUnits(), decimalMark());
    for (const Question& question : questions_) {
        if (!question.edit->isModified()) {
            question.edit->setText(chosenUnits() == UnitSystem::Si ? question.si : question.us);
        }
        if (question.si.isEmpty()) { // the others are offered with their units
            auto* label = qobject_cast<QLabel*>(question.form->labelForField(question.edit));
            label->setText(withUnit(question.label, question.quantity));
            question.edit->setPlaceholderText(question.edit->objectName() == "s1" ? tr("needed for a pass")
                                                                                  : tr("optional"));
        }
    }
    const int use = std::max(use_->currentIndex(), 0);
    use_->clear();
    for (const Use& offered : usesIn(chosenUnits())) {
        use_->addItem(offered.name,
                      tr("Dead load %1, live load %2")
                          .arg(shown(offered.dead, Quantity::Pressure, 3), shown(offered.live, Quantity::Pressure, 3)));
    }
    use_->setCurrentIndex(use);
}

void BriefForm::followCode() {
    for (const Question& question : questions_) {
        question.form->setRowVisible(question.edit, !question.onlyUnder || question.onlyUnder == chosenCode());
    }
    const bool american = chosenCode() == CodeStandard::Asce722;
    codeForm_->setRowVisible(risk_, american);
    if (american) { // the sites that are built in are Canadian
        const auto own = std::find_if(sites_.rbegin(), sites_.rend(), isAmerican);
        site_->setCurrentIndex(static_cast<int>(sites_.rend() - own) - 1);
    } else if (site_->currentIndex() < 0) {
        site_->setCurrentIndex(0);
    }
}

void BriefForm::askForSpectrum() {
    SpectrumParameters known;
    if (chosenCode() == CodeStandard::Asce722) {
        known.standard = SpectrumStandard::Asce7TwoPeriod;
    }
    CodeDialog dialog(known, this);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    Site site{.name = dialog.spectra().front().name, .spectrum = dialog.spectra().front().spectrum};
    site.parameters = dialog.parameters();
    site.levels.assign(dialog.spectra().begin() + 1, dialog.spectra().end());
    QString entry = shown(site.name);
    if (site.parameters && isAmerican(site)) {
        entry = tr("SDS %1, SD1 %2")
                    .arg(shown(site.parameters->sds, Quantity::Acceleration),
                         shown(site.parameters->sd1, Quantity::Acceleration));
    }
    site_->addItem(entry);
    sites_.push_back(std::move(site));
    site_->setCurrentIndex(site_->count() - 1);
}

std::variant<Brief, QString> BriefForm::brief() {
    const PaperLook look(chosenUnits(), decimalMark());
    const auto site = static_cast<std::size_t>(site_->currentIndex());
    if (site >= sites_.size() || (chosenCode() == CodeStandard::Asce722 && !isAmerican(sites_[site]))) {
        site_->setFocus();
        return tr("The sites on the list are Canadian. For ASCE 7, give the site's own parameters.");
    }
    const Use use = usesIn(chosenUnits()).at(static_cast<std::size_t>(use_->currentIndex()));
    Brief brief{.name = name_->text().toStdString(),
                .storeys = storeys_->value(),
                .floor = {.deadLoad = use.dead, .liveLoad = use.live},
                .site = sites_[site],
                .shape = static_cast<PlanShape>(shape_->currentIndex()),
                .code = {.standard = chosenCode()},
                .units = chosenUnits(),
                .use = use.occupancy};
    if (chosenUnits() == UnitSystem::Us) {
        brief.roof = {.deadLoad = 35 * us::psf};
    }
    if (chosenCode() == CodeStandard::Asce722) {
        brief.code.asce.riskCategory = risk_->currentIndex() + 1;
    }
    for (const Question& question : questions_) {
        const bool leftEmpty = question.si.isEmpty() && question.edit->text().trimmed().isEmpty();
        if (leftEmpty || (question.onlyUnder && question.onlyUnder != chosenCode())) {
            continue;
        }
        const Result<double> typed = typedMeasure(question.edit->text(), question.quantity);
        if (!typed) {
            question.edit->setFocus();
            return shown(typed.problem().message);
        }
        question.take(brief, *typed);
    }
    return brief;
}

} // namespace rockwood::ui
