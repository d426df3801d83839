# Gives Rockwood::project, motion, solver, design, assess and io. Each brings those before it.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(hwy 1.0)
find_dependency(Qt6 6.4 COMPONENTS Core)
find_dependency(QuaZip-Qt6)
include(${CMAKE_CURRENT_LIST_DIR}/RockwoodTargets.cmake)
