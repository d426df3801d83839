# Untested: no Mac has run these rules.
set(CPACK_GENERATOR DragNDrop)
if(ROCKWOOD_STUDIO)
    find_program(MACDEPLOYQT macdeployqt HINTS ${QT6_INSTALL_PREFIX}/bin REQUIRED)
    set_target_properties(rockwood PROPERTIES
        MACOSX_BUNDLE_BUNDLE_NAME Rockwood
        MACOSX_BUNDLE_GUI_IDENTIFIER rockwood.studio
        MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
    set(contents rockwood.app/Contents)
    install(TARGETS rockwood-cli rockwood-report RUNTIME DESTINATION ${contents}/MacOS)
    install(FILES $<TARGET_FILE:Qt6::QOffscreenIntegrationPlugin> DESTINATION ${contents}/PlugIns/platforms)
    install(CODE "execute_process(COMMAND \"${MACDEPLOYQT}\" rockwood.app
                  -executable=${contents}/MacOS/rockwood-cli -executable=${contents}/MacOS/rockwood-report
                  WORKING_DIRECTORY \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}\" COMMAND_ERROR_IS_FATAL ANY)")
endif()
