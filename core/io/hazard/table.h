#pragma once

#include "core/io/internal/table/numbers.h"
#include "core/io/internal/table/rows.h"
#include "core/io/records/scan.h"

#include <span>

namespace rockwood::hazard_detail {

using recordio::lowered;
using tableio::bodyRows;
using tableio::cellNumber;
using tableio::excerpt;
using tableio::findColumn;
using tableio::numberAt;
using tableio::Row;
using tableio::Table;

[[nodiscard]] bool mentions(std::string_view text, std::initializer_list<std::string_view> words);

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
