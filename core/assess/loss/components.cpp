#include "core/assess/loss/components.h"

#include "core/assess/loss/pelicun_terms.h"
#include "core/project/leading_number.h"
#include "core/project/us_units.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace rockwood {
namespace {

std::vector<std::string_view> piecesOf(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        pieces.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    pieces.push_back(text);
    return pieces;
}

/// Empty unless the whole of it is one number from `lowest` to 10¹².
std::optional<double> figureIn(std::string_view text, double lowest = 0) {
    while (text.starts_with(' ')) {
        text.remove_prefix(1);
    }
    const std::optional<LeadingNumber> number = leadingNumber(text);
    if (!number || text.find_first_not_of(' ', number->length) != std::string_view::npos) {
        return std::nullopt;
    }
    return number->value >= lowest && number->value <= 1e12 ? std::optional(number->value) : std::nullopt;
}

class LibraryTable {
public:
    explicit LibraryTable(std::string_view text) {
        const std::vector<std::string_view> lines = piecesOf(text, '\n');
        headings_ = piecesOf(lines.front(), '\t');
        for (std::size_t i = 1; i < lines.size(); ++i) {
            if (std::vector<std::string_view> cells = piecesOf(lines[i], '\t'); cells.size() > 1) {
                rows[std::string(cells[0])] = std::move(cells);
            }
        }
    }

    [[nodiscard]] std::string_view cell(const std::string& row, const std::string& heading) const {
        const auto found = rows.find(row);
        const auto column = static_cast<std::size_t>(std::ranges::find(headings_, heading) - headings_.begin());
        if (found == rows.end() || column >= std::min(found->second.size(), headings_.size())) {
            return {};
        }
        return found->second[column];
    }

    [[nodiscard]] bool has(const std::string& heading) const { return std::ranges::count(headings_, heading) > 0; }

    std::map<std::string, std::vector<std::string_view>> rows;

private:
    std::vector<std::string_view> headings_;
};

Repair repairOf(const LibraryTable& table, const std::string& row, std::size_t state) {
    const std::string name = "DS" + std::to_string(state);
    const std::string_view medians = table.cell(row, name + "-Theta_0");
    const std::string_view family = table.cell(row, name + "-Family");
    const std::string_view unit = table.cell(row, "DV-Unit");
    if (!table.rows.contains(row) || !table.has(name + "-Theta_0") || table.cell(row, "Incomplete") == "1" ||
        (row.ends_with("-Time") && unit != "worker_day")) {
        return {};
    }
    if (medians.empty()) { // FEMA P-58 has states that need no repair
        return {.few = 0};
    }
    const std::vector<std::string_view> halves = piecesOf(medians, '|');
    const std::vector<std::string_view> values = piecesOf(halves.front(), ',');
    const std::vector<std::string_view> units = piecesOf(halves.back(), ',');
    const bool fixed = family.empty() || family == "deterministic";
    std::optional<double> dispersion = fixed ? 0 : figureIn(table.cell(row, name + "-Theta_1"));
    const std::optional<double> many = figureIn(values.back());
    if (family == "normal_std" && values.size() == 1 && dispersion && many > 0) { // pelicun scales a curve's from 1
        *dispersion /= *many;
    }
    const std::optional<double> fewUnits = figureIn(units.front());
    const std::optional<double> manyUnits = figureIn(units.back());
    if (!dispersion || *dispersion > 3 || !many || !fewUnits || !manyUnits || values.size() != halves.size() ||
        values.size() > 2 || !(fixed || isNormalFamily(family) || family == "lognormal")) {
        return {};
    }
    return {.few = figureIn(values.front()),
            .many = many,
            .fewUnits = *fewUnits,
            .manyUnits = *manyUnits,
            .dispersion = *dispersion,
            .scatter = isNormalFamily(family) ? Scatter::Normal : Scatter::Lognormal};
}

/// Sets the median and the dispersion, or leaves out whichever the table lacks.
void readLimit(const LibraryTable& table, const std::string& id, double unit, DamageState& state) {
    const std::string name = "LS" + std::to_string(state.limit);
    const std::string_view family = table.cell(id, name + "-Family");
    const std::optional<double> centre = figureIn(table.cell(id, name + "-Theta_0"), 1e-9);
    const std::optional<double> spread = figureIn(table.cell(id, name + "-Theta_1"));
    state.median.reset();
    state.dispersion.reset();
    if (centre && table.cell(id, "Incomplete") != "1") {
        state.median = *centre * unit;
    }
    if (family == "deterministic" || (family.empty() && table.has(name + "-Family") && !spread && state.median)) {
        state.dispersion = 0;
    } else if (family == "lognormal") {
        state.dispersion = spread;
    } else if (isNormalFamily(family) && state.median && centre && spread) {
        const Lognormal alike = lognormalWithMean(*state.median, family == "normal_std" ? *spread / *centre : *spread);
        state.median = alike.median;
        state.dispersion = alike.dispersion;
    }
}

} // namespace

ComponentLibrary readLibrary(const std::string& fragilities, const std::string& repairs) {
    const LibraryTable limits(fragilities);
    const LibraryTable costs(repairs);
    ComponentLibrary library;
    for (const auto& row : limits.rows) {
        const std::string& id = row.first;
        const std::string_view offset = limits.cell(id, "Demand-Offset");
        DamageState state{.component = componentId(id),
                          .unit = std::string(costs.cell(id + "-Cost", "Quantity-Unit")),
                          .demand = DemandKind::Other,
                          .fromAbove = offset == "1"};
        const DemandKind demand = demandNamed(limits.cell(id, "Demand-Type"));
        const double unit = demandUnit(demand, limits.cell(id, "Demand-Unit"));
        if (unit > 0 && (offset == "0" || offset == "1" || offset.empty())) {
            state.demand = demand;
        }
        state.anyDirection = limits.cell(id, "Demand-Directional") == "0";
        std::vector<DamageState>& states = library[state.component];
        for (state.limit = 1; state.limit <= 10; ++state.limit) {
            const std::string name = "LS" + std::to_string(state.limit);
            const std::string_view family = limits.cell(id, name + "-Family");
            if (state.limit > 1 && family.empty() && limits.cell(id, name + "-Theta_0").empty()) {
                break;
            }
            readLimit(limits, id, unit > 0 ? unit : 1, state);
            for (const std::string_view weight : piecesOf(limits.cell(id, name + "-DamageStateWeights"), '|')) {
                state.weight = weight.empty() ? 1 : figureIn(weight).value_or(0);
                state.cost = repairOf(costs, id + "-Cost", states.size() + 1);
                state.days = repairOf(costs, id + "-Time", states.size() + 1);
                states.push_back(state);
            }
        }
    }
    return library;
}

ComponentLibrary componentLibrary(const LossSettings& settings) {
    const auto grouped = [](const std::vector<DamageState>& states) {
        ComponentLibrary library;
        for (const DamageState& state : states) {
            library[componentId(state.component)].push_back(state);
        }
        for (auto& entry : library) {
            std::ranges::stable_sort(entry.second, {}, &DamageState::limit);
        }
        return library;
    };
    ComponentLibrary library = grouped(settings.damageStates);
    ComponentLibrary builtIn = grouped(builtInDamageStates());
    if (settings.repairLibrary.empty()) { // half a library must not displace whole components
        library.merge(builtIn);
    }
    library.merge(readLibrary(settings.fragilityLibrary, settings.repairLibrary));
    library.merge(builtIn);
    return library;
}

std::string componentId(const std::string& name) {
    const bool packed = name.size() > 6 && name[0] >= 'A' && name[0] <= 'F' &&
                        name.find_first_not_of("0123456789", 1) == 5 && name[5] == '.';
    return packed ? name.substr(0, 1) + '.' + name.substr(1, 2) + '.' + name.substr(3) : name;
}

Text componentSource(const LossSettings& settings, const std::string& id) {
    const auto own = std::ranges::find(settings.damageStates, id,
                                       [](const DamageState& state) { return componentId(state.component); });
    if (own != settings.damageStates.end()) {
        return own->assumed ? Core::tr("Assumed") : Core::tr("Input");
    }
    if (!settings.repairLibrary.empty() && settings.fragilityLibrary.find('\n' + id + '\t') != std::string::npos) {
        return Core::tr("Imported library");
    }
    const auto known = std::ranges::find(builtInDamageStates(), id, &DamageState::component);
    if (known == builtInDamageStates().end()) {
        return Text("–");
    }
    if (known->assumed) {
        return Core::tr("Assumed");
    }
    const bool femaNumber = id[1] == '.';
    return Text::verbatim(femaNumber ? "FEMA P-58" : "You et al. 2023");
}

std::optional<Text> gapIn(const std::vector<DamageState>& states) {
    std::map<int, double> weights;
    double median = 0;
    for (const DamageState& state : states) {
        const bool first = !weights.contains(state.limit);
        if (first && (!state.median || !state.dispersion)) {
            return Core::tr("a limit has no median or no dispersion");
        }
        if (first && state.median < median) {
            return Core::tr("its medians do not rise with its limits");
        }
        if (!state.cost.few || !state.days.few) {
            return Core::tr("a damage state has no cost or no time");
        }
        if (state.demand != states.front().demand) {
            return Core::tr("its damage states name different demands");
        }
        if (first) {
            median = state.median.value_or(0);
        }
        weights[state.limit] += state.weight;
    }
    if (std::ranges::any_of(weights, [](const auto& entry) { return std::abs(entry.second - 1) > 0.02; })) {
        return Core::tr("the weights of a limit do not add up to 1");
    }
    return std::nullopt;
}

std::optional<double> unitsIn(const InventoryItem& item, const std::string& unit) {
    if (item.unit == QuantityUnit::Own) {
        return item.quantity;
    }
    const std::vector<std::string_view> words = piecesOf(unit, ' ');
    const std::optional<double> count = figureIn(words.front(), 1e-9);
    const auto [symbol, size] =
        std::array{std::pair{"EA", 1.0}, std::pair{"LF", us::foot}, std::pair{"SF", us::squareFoot}}.at(
            static_cast<std::size_t>(item.unit) - 1);
    return count && words.back() == symbol ? std::optional(item.quantity / (*count * size)) : std::nullopt;
}

} // namespace rockwood
