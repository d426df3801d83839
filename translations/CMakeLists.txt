# `cmake --build build --target translations` gathers the strings into a Qt Linguist template in the build folder.
# Each rockwood_LANGUAGE.ts put here is built into the studio.
add_custom_target(translations
    COMMAND Qt6::lupdate -silent -I ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/core ${PROJECT_SOURCE_DIR}/ui
            ${PROJECT_SOURCE_DIR}/app -ts ${PROJECT_BINARY_DIR}/rockwood_template.ts
    VERBATIM)

file(GLOB languages CONFIGURE_DEPENDS rockwood_*.ts)
if(languages)
    qt_add_translation(compiled ${languages})
    add_library(rockwood_translations STATIC ${compiled})
    set_target_properties(rockwood_translations PROPERTIES LINKER_LANGUAGE CXX)
    qt_add_resources(rockwood_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
    target_link_libraries(rockwood_ui PRIVATE rockwood_translations)
endif()
