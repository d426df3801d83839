# Untested: no Windows machine has run these rules.
find_program(WINDEPLOYQT windeployqt HINTS ${QT6_INSTALL_PREFIX}/bin REQUIRED)
set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
install(FILES $<TARGET_RUNTIME_DLLS:rockwood-cli> DESTINATION bin)
if(ROCKWOOD_STUDIO)
    install(FILES $<TARGET_RUNTIME_DLLS:rockwood> DESTINATION bin)
    install(CODE "execute_process(COMMAND \"${WINDEPLOYQT}\" --release --translations fr --compiler-runtime
                  \"\${CMAKE_INSTALL_PREFIX}/bin/rockwood.exe\" COMMAND_ERROR_IS_FATAL ANY)")
    # The report program draws with no screen, and windeployqt leaves that plug-in out.
    install(FILES $<TARGET_FILE:Qt6::QOffscreenIntegrationPlugin> DESTINATION bin/platforms)
    set(CPACK_PACKAGE_EXECUTABLES rockwood Rockwood)
    set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
        WriteRegStr HKCR ".rockwood" "" "Rockwood.Project"
        WriteRegStr HKCR "Rockwood.Project\shell\open\command" "" '"$INSTDIR\bin\rockwood.exe" "%1"']])
    set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
        DeleteRegKey HKCR ".rockwood"
        DeleteRegKey HKCR "Rockwood.Project"]])
endif()
find_file(XLSXWRITER_DLL xlsxwriter.dll PATH_SUFFIXES bin REQUIRED)
install(FILES ${XLSXWRITER_DLL} DESTINATION bin)
