#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// The readers of ground-motion files. Searches for words ignore case, and take the word in lower case.
namespace rockwood::recordio {

/// Walks through text that has "\n" line ends. A copy looks ahead.
class Lines {
public:
    explicit Lines(std::string_view text) : text_(text) {}

    /// The next line that is not blank, without the spaces at its end.
    std::optional<std::string_view> next();
    [[nodiscard]] std::optional<std::string_view> peek() const { return Lines(*this).next(); }
    /// Of the line that was read last, from 1.
    [[nodiscard]] std::size_t number() const { return number_; }
    [[nodiscard]] bool atEnd() const { return position_ >= text_.size(); }
    [[nodiscard]] std::string_view text() const { return text_; }
    [[nodiscard]] std::string_view rest() const { return atEnd() ? "" : text_.substr(position_); }

private:
    std::string_view text_;
    std::size_t position_ = 0;
    std::size_t number_ = 0;
};

[[nodiscard]] constexpr bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

[[nodiscard]] std::string lowered(std::string_view text);
[[nodiscard]] std::string_view trimmed(std::string_view text, std::string_view padding = " \t\f");
[[nodiscard]] bool has(std::string_view text, std::string_view word);
/// Spaces in front do not count.
[[nodiscard]] bool begins(std::string_view text, std::string_view word);
/// Trimmed; empty if the word is not there.
[[nodiscard]] std::string_view after(std::string_view text, std::string_view word);
/// Trimmed; the whole text if the word is not there.
[[nodiscard]] std::string_view before(std::string_view text, std::string_view word);
[[nodiscard]] std::string_view firstWord(std::string_view text);
/// They stand apart by spaces, commas or semicolons.
[[nodiscard]] std::vector<std::string_view> wordsIn(std::string_view text);
/// With single spaces, and short enough to show.
[[nodiscard]] std::string tidied(std::string_view text, int longest = 200);

/// The finite number that the text starts with, past any spaces, "=" and ":".
[[nodiscard]] std::optional<double> leadingNumber(std::string_view text);

/// Appends the numbers of a line, which stand apart by spaces, commas or semicolons, or touch at a sign.
/// Returns the first thing that is not a finite number, or nothing if all is well.
[[nodiscard]] std::string_view scanNumbers(std::string_view line, std::vector<double>& values);

/// The same, but a line that fills Fortran fields of `width` is cut at their edges, where any two numbers may touch.
[[nodiscard]] std::string_view scanFields(std::string_view line, std::size_t width, std::vector<double>& values);

/// How many numbers the line holds, or 0 if it holds anything else.
[[nodiscard]] std::size_t countNumbers(std::string_view line);

/// The field width of a Fortran format such as "(8F10.5)" or "(1P5E15.7)", or 0.
[[nodiscard]] std::size_t fortranWidth(std::string_view format);

} // namespace rockwood::recordio
