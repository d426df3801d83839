#include "core/io/hazard/table.h"

#include <algorithm>

namespace rockwood::hazard_detail {
namespace {

std::string_view stripped(std::string_view text, std::string_view padding = " \t") {
    text.remove_prefix(std::min(text.find_first_not_of(padding), text.size()));
    return text.substr(0, text.find_last_not_of(padding) + 1);
}

/// Takes the text up to the next `separator`, and the separator itself, off `rest`.
std::string_view takeUntil(std::string_view& rest, std::string_view separator) {
    const std::string_view taken = rest.substr(0, rest.find(separator));
    rest.remove_prefix(std::min(taken.size() + separator.size(), rest.size()));
    return taken;
}

} // namespace

bool mentions(std::string_view text, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words, [&](std::string_view word) { return text.find(word) != std::string_view::npos; });
}

// A spreadsheet splits the older, unquoted comments at their commas; joining the cells puts them back.
Preamble::Preamble(const Table& table, std::size_t heading) {
    for (const Row& row : std::span(table.rows).first(heading)) {
        for (const std::string& cell : row.cells) {
            text_ += cell.empty() ? "" : cell + ", ";
        }
    }
}

std::string_view Preamble::after(std::string_view key) const {
    const std::string label = std::string(key) + '=';
    for (std::size_t at = text_.find(label); at != std::string::npos; at = text_.find(label, at + 1)) {
        if (at == 0 || mentions(" ,;#\"", {std::string_view(text_).substr(at - 1, 1)})) {
            return std::string_view(text_).substr(at + label.size());
        }
    }
    return {};
}

std::string Preamble::value(std::string_view key) const {
    std::string_view rest = after(key);
    return excerpt(stripped(takeUntil(rest, ", "), " '\","));
}

std::vector<std::string> Preamble::list(std::string_view key) const {
    std::string_view rest = after(key);
    std::vector<std::string> items;
    if (rest.starts_with('[')) {
        for (rest = rest.substr(1, rest.find(']') - 1); !rest.empty();) {
            items.push_back(excerpt(stripped(takeUntil(rest, ", "), " '\",")));
        }
    }
    return items;
}

std::optional<double> Preamble::years() const {
    const std::optional<double> time = number("investigation_time");
    return time && *time >= 1e-3 && *time <= 1e9 ? time : std::nullopt;
}

} // namespace rockwood::hazard_detail
