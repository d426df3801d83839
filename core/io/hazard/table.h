#pragma once

#include "core/project/result.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace rockwood::hazard_detail {

struct Row {
    std::size_t line = 0;
    std::vector<std::string> cells; ///< unquoted and trimmed; the last one is not empty
};

struct Table {
    std::vector<Row> rows; ///< without the blank ones
    bool lastLineEnded = true;
};

/// Finds the separator: tab, semicolon, bar, spaces or comma.
[[nodiscard]] Result<Table> splitTable(std::string_view text, std::optional<char> known = std::nullopt);

/// Takes a decimal comma too. No hazard value is large enough to have its thousands grouped.
[[nodiscard]] std::optional<double> cellNumber(std::string_view cell);
[[nodiscard]] Result<double> numberAt(const Row& row, std::size_t column);

[[nodiscard]] std::string lowerCase(std::string_view text);
[[nodiscard]] bool mentions(std::string_view text, std::initializer_list<std::string_view> words);

/// The start of a text, short enough to quote in a message.
[[nodiscard]] std::string excerpt(std::string_view text);

/// `name` is in lower case; the heading may be in any.
[[nodiscard]] std::optional<std::size_t> findColumn(const Row& heading, std::string_view name);

/// The rows under the heading, without trailing remarks. Each must have as many cells as the heading.
[[nodiscard]] Result<std::span<const Row>> bodyRows(const Table& table, std::size_t heading);

/// The `key=value` pairs that OpenQuake writes above the heading.
class Preamble {
public:
    Preamble(const Table& table, std::size_t heading);

    [[nodiscard]] const std::string& text() const { return text_; }
    /// Empty where the key is missing.
    [[nodiscard]] std::string value(std::string_view key) const;
    [[nodiscard]] std::optional<double> number(std::string_view key) const { return cellNumber(value(key)); }
    [[nodiscard]] std::vector<std::string> list(std::string_view key) const;
    /// The investigation time, if it is given and plausible.
    [[nodiscard]] std::optional<double> years() const;

private:
    [[nodiscard]] std::string_view after(std::string_view key) const;

    std::string text_;
};

} // namespace rockwood::hazard_detail
