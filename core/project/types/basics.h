#pragma once

#include <cstdint>
#include <map>
#include <string>

namespace rockwood {

/// Members of a JSON object that this version does not know, as JSON text by key. They are written back on saving.
using UnknownFields = std::map<std::string, std::string>;

enum class Direction : std::uint8_t { X, Y };

struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};

} // namespace rockwood
