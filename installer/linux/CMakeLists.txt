set(share ${CMAKE_INSTALL_DATADIR})
foreach(program ${programs})
    foreach(language en zh)
        set(page ${CMAKE_CURRENT_BINARY_DIR}/${language}/${program}.1)
        add_custom_command(OUTPUT ${page}.gz
            COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:${program}> -DLANGUAGE=${language}
                -DVERSION=${PROJECT_VERSION} -DDATE=${GENSETDESK_DATE} -DPAGE=${page}
                -P ${CMAKE_CURRENT_SOURCE_DIR}/manpage.cmake
            COMMAND gzip -9nf ${page}
            DEPENDS ${program} manpage.cmake)
        list(APPEND generated ${page}.gz)
    endforeach()
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/en/${program}.1.gz
        DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/zh/${program}.1.gz
        DESTINATION ${CMAKE_INSTALL_MANDIR}/zh_CN/man1)
    install(FILES completion.bash DESTINATION ${share}/bash-completion/completions RENAME ${program})
endforeach()

set(GENSETDESK_MAINTAINER "Genset Desk project <packages@gensetdesk.invalid>"
    CACHE STRING "Who answers for the Debian package")
execute_process(COMMAND date --utc --rfc-email --date ${GENSETDESK_DATE}
    OUTPUT_VARIABLE long_date OUTPUT_STRIP_TRAILING_WHITESPACE)
configure_file(debian/changelog.in changelog @ONLY)
add_custom_command(OUTPUT changelog.gz COMMAND gzip -9nfk changelog
    DEPENDS ${CMAKE_CURRENT_BINARY_DIR}/changelog)
add_custom_target(linux_files ALL DEPENDS ${generated} changelog.gz)
install(FILES debian/copyright ${CMAKE_CURRENT_BINARY_DIR}/changelog.gz DESTINATION ${manual_folder})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${share}/gensetdesk)

install(FILES gensetdesk.service DESTINATION lib/systemd/system)
install(FILES gensetdesk.rules DESTINATION ${share}/polkit-1/rules.d RENAME 60-gensetdesk.rules)
install(FILES sysusers.conf DESTINATION lib/sysusers.d RENAME gensetdesk.conf)

if(GENSETDESK_WINDOW)
    configure_file(org.gensetdesk.GensetDesk.metainfo.xml.in org.gensetdesk.GensetDesk.metainfo.xml @ONLY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/org.gensetdesk.GensetDesk.metainfo.xml
        DESTINATION ${share}/metainfo)
    install(FILES gensetdesk.desktop DESTINATION ${share}/applications)
    set(icons ${PROJECT_SOURCE_DIR}/resources/icons)
    install(FILES ${icons}/gensetdesk.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
    foreach(size 48 256)
        install(FILES ${icons}/gensetdesk-${size}.png
            DESTINATION ${share}/icons/hicolor/${size}x${size}/apps RENAME gensetdesk.png)
    endforeach()
endif()

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_NAME gensetdesk)
set(CPACK_PACKAGE_FILE_NAME gensetdesk-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_PACKAGE_CONTACT "${GENSETDESK_MAINTAINER}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "monitor and control generator sets with SmartGen controllers")
set(CPACK_PACKAGE_DESCRIPTION "\
Genset Desk reaches HGM6100, MGC120, EP4300 and SG81 controllers over Modbus
or CAN. It handles alarms, records history, writes test reports and has the
tools to commission a link, in English and Chinese.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "adduser, ca-certificates, fonts-liberation, fonts-noto-cjk, \
libqt6sql6-sqlite, qt6-svg-plugins | libqt6svg6 (<< 6.5), qt6-qpa-plugins, qt6-translations-l10n")
if(GENSETDESK_POSTGRES)
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", libqt6sql6-psql")
endif()
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "pkexec, qt6-wayland")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
foreach(script postinst prerm postrm)
    list(APPEND CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_SOURCE_DIR}/debian/${script})
endforeach()
include(CPack)
