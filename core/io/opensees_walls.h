#pragma once

#include "core/project/project.h"
#include "core/project/result.h"

#include <QJsonArray>

namespace rockwood::detail {

/// The data of resources/export/opensees.py for each line of walls, or what that script cannot model.
[[nodiscard]] Result<QJsonArray> openSeesWalls(const Project& analysed, Direction direction);

} // namespace rockwood::detail
