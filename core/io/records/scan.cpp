#include "core/io/records/scan.h"

#include "core/project/leading_number.h"
#include "core/project/typed_value.h"

#include <QString>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace rockwood::recordio {
namespace {

constexpr char smallLetter(char letter) {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

constexpr bool separatesNumbers(char letter) {
    return letter == ' ' || letter == '\t' || letter == ',' || letter == ';' || letter == '"' || letter == '\f';
}

std::size_t placeOfWord(std::string_view text, std::string_view word) {
    const auto found = std::search(text.begin(), text.end(), word.begin(), word.end(),
                                   [](char letter, char wanted) { return smallLetter(letter) == wanted; });
    return found == text.end() ? std::string_view::npos : static_cast<std::size_t>(found - text.begin());
}

/// Fortran writes D for double precision, and leaves the letter out of a three-digit exponent: 0.1234-100.
const char* takeFortranExponent(const char* start, const char* stop, const char* end, double& value) {
    const bool lettered = *stop == 'D' || *stop == 'd';
    const char* const sign = lettered ? stop + 1 : stop;
    const char* const digits = sign != end && (*sign == '-' || *sign == '+') ? sign + 1 : sign;
    const char* const last = std::find_if_not(digits, end, isDigit);
    const bool bare = last - digits == 3 && (last == end || *last != '.') && std::find(start, stop, '.') != stop;
    if (last == digits || !(lettered || bare)) {
        return stop;
    }
    const std::optional<double> whole = parseNumber(std::string(start, stop) + 'e' + std::string(sign, last));
    value = whole.value_or(value);
    return whole ? last : stop;
}

/// Where the number ends, or null if there is no finite one.
const char* takeNumber(const char* start, const char* end, double& value) {
    if (end - start > 1 && *start == '+' && start[1] != '-') {
        ++start;
    }
    const std::optional<LeadingNumber> number = rockwood::leadingNumber({start, end});
    if (!number) {
        return nullptr;
    }
    value = number->value;
    const char* const stop = start + number->length;
    const bool more = stop != end && (*stop == 'D' || *stop == 'd' || *stop == '-' || *stop == '+');
    return more ? takeFortranExponent(start, stop, end, value) : stop;
}

} // namespace

std::optional<std::string_view> Lines::next() {
    while (!atEnd()) {
        const std::size_t end = std::min(text_.find('\n', position_), text_.size());
        std::string_view line = text_.substr(position_, end - position_);
        position_ = end + 1;
        ++number_;
        while (!line.empty() && (line.back() == ' ' || line.back() == '\t' || line.back() == '\f')) {
            line.remove_suffix(1);
        }
        if (!std::ranges::all_of(line, separatesNumbers)) { // a spreadsheet's empty row is all separators
            return line;
        }
    }
    return std::nullopt;
}

std::string lowered(std::string_view text) {
    std::string small(text);
    std::ranges::transform(small, small.begin(), smallLetter);
    return small;
}

std::string_view trimmed(std::string_view text, std::string_view padding) {
    const std::size_t first = text.find_first_not_of(padding);
    return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(padding) - first + 1);
}

bool has(std::string_view text, std::string_view word) {
    return placeOfWord(text, word) != std::string_view::npos;
}

bool begins(std::string_view text, std::string_view word) {
    return std::ranges::equal(trimmed(text).substr(0, word.size()), word, {}, smallLetter);
}

std::string_view after(std::string_view text, std::string_view word) {
    const std::size_t place = placeOfWord(text, word);
    return place == std::string_view::npos ? "" : trimmed(text.substr(place + word.size()));
}

std::string_view before(std::string_view text, std::string_view word) {
    return trimmed(text.substr(0, placeOfWord(text, word)));
}

std::string_view firstWord(std::string_view text) {
    text = trimmed(text);
    return text.substr(0, text.find_first_of(" \t,;"));
}

std::vector<std::string_view> wordsIn(std::string_view text) {
    constexpr std::string_view gaps = " \t\f,;";
    std::vector<std::string_view> words;
    for (text = trimmed(text, gaps); !text.empty(); text = trimmed(text.substr(words.back().size()), gaps)) {
        words.push_back(firstWord(text));
    }
    return words;
}

std::string tidied(std::string_view text, int longest) {
    const auto size = static_cast<qsizetype>(std::min<std::size_t>(text.size(), 2000));
    return QString::fromUtf8(text.data(), size).simplified().left(longest).toStdString();
}

std::optional<double> leadingNumber(std::string_view text) {
    text = trimmed(text, " \t=:");
    double value = 0;
    return !text.empty() && takeNumber(text.data(), text.data() + text.size(), value) ? std::optional(value)
                                                                                      : std::nullopt;
}

std::string_view scanNumbers(std::string_view line, std::vector<double>& values) {
    const char* const end = line.data() + line.size();
    const auto hasPoint = [](const char* from, const char* to) { return std::find(from, to, '.') != to; };
    for (const char* at = line.data(); at != end;) {
        if (separatesNumbers(*at)) {
            ++at;
            continue;
        }
        const char* const token = at;
        const std::size_t known = values.size();
        do {
            double value = 0;
            const char* const stop = takeNumber(at, end, value);
            const bool touches = stop && stop != end && !separatesNumbers(*stop);
            // Numbers that touch have a point each, which tells them from a date or a range.
            if (!stop || (touches && *stop != '-' && *stop != '+') ||
                ((touches || at != token) && !hasPoint(at, stop))) {
                values.resize(known);
                return {token, std::find_if(token, end, separatesNumbers)};
            }
            values.push_back(value);
            at = stop;
        } while (at != end && !separatesNumbers(*at));
    }
    return {};
}

std::string_view scanFields(std::string_view line, std::size_t width, std::vector<double>& values) {
    if (width == 0 || line.size() % width != 0) {
        return scanNumbers(line, values);
    }
    const std::size_t known = values.size();
    for (std::size_t start = 0; start < line.size(); start += width) {
        const char* const end = line.data() + start + width;
        const char* const first = std::find_if(end - width, end, [](char letter) { return letter != ' '; });
        double value = 0;
        if (takeNumber(first, end, value) != end) {
            values.resize(known);
            return scanNumbers(line, values);
        }
        values.push_back(value);
    }
    return {};
}

std::size_t countNumbers(std::string_view line) {
    std::vector<double> values;
    return scanNumbers(line, values).empty() ? values.size() : 0;
}

std::size_t fortranWidth(std::string_view format) {
    format = after(format, "(");
    const std::size_t letter = format.find_first_of("FfEeIiGgDd");
    std::size_t width = 0;
    if (letter != std::string_view::npos) {
        std::from_chars(format.data() + letter + 1, format.data() + format.size(), width);
    }
    return width <= 80 ? width : 0;
}

} // namespace rockwood::recordio
