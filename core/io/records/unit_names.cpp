#include "core/io/records/channel.h"
#include "core/project/us_units.h"

#include <map>

namespace rockwood {
namespace {

/// One spelling for many: "CM/SEC/SEC", "cm/s²" and "cm s^-2" all give "cm/s2".
std::string plainUnitName(std::string_view name) {
    constexpr std::size_t longestName = 40;
    std::string text = recordio::lowered(recordio::trimmed(name).substr(0, longestName));
    for (const auto& [from, to] : std::initializer_list<std::pair<std::string_view, std::string_view>>{
             {"²", "2"},     {"⁻", "-"},     {"·", ""},      {" ", ""},        {"^", ""},       {"s*s", "s2"},
             {"*", ""},      {".", ""},      {"(", ""},      {")", ""},        {"second", "s"}, {"sec", "s"},
             {"seg", "s"},   {"sn", "s"},    {"_per_", "/"}, {"_", "/"},       {"/s/s", "/s2"}, {"/ss", "/s2"},
             {"s-2", "/s2"}, {"ps2", "/s2"}, {"s-1", "/s"},  {"inches", "in"}, {"inch", "in"},  {"feet", "ft"}}) {
        for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
            text.replace(at, from.size(), to);
        }
    }
    return text;
}

std::optional<double> metresIn(std::string_view length) {
    static const std::map<std::string_view, double> sizes{
        {"m", 1}, {"cm", 0.01}, {"mm", 0.001}, {"in", us::inch}, {"ft", us::foot}};
    const auto found = sizes.find(length);
    return found == sizes.end() ? std::nullopt : std::optional(found->second);
}

} // namespace

std::optional<double> accelerationUnit(std::string_view name) {
    static const std::map<std::string_view, double> sizes{{"g", 1},
                                                          {"g's", 1},
                                                          {"g/10", 0.1},
                                                          {"%g", 0.01},
                                                          {"g%", 0.01},
                                                          {"mg", 0.001},
                                                          {"gal", recordio::galInG},
                                                          {"gals", recordio::galInG}};
    const std::string text = plainUnitName(name);
    if (const auto found = sizes.find(text); found != sizes.end()) {
        return found->second;
    }
    const std::optional<double> length =
        text.ends_with("/s2") ? metresIn(text.substr(0, text.size() - 3)) : std::nullopt;
    return length ? std::optional(*length / gravity) : std::nullopt;
}

recordio::Content recordio::contentWithUnit(std::string_view unit) {
    const std::string text = plainUnitName(unit);
    if (text == "kine" || (text.ends_with("/s") && metresIn(text.substr(0, text.size() - 2)))) {
        return Content::Velocity;
    }
    return metresIn(text) ? Content::Displacement : Content::Acceleration;
}

} // namespace rockwood
