# Makes OUTPUT-setup.exe and OUTPUT-portable.zip from the folder PAYLOAD.
cmake_minimum_required(VERSION 3.25)
find_program(makensis makensis PATHS "$ENV{ProgramFiles\(x86\)}/NSIS" REQUIRED)

# The uninstaller removes these by name, so that a site file kept in the same folder stays.
file(GLOB_RECURSE entries LIST_DIRECTORIES true RELATIVE "${PAYLOAD}" "${PAYLOAD}/*")
list(REVERSE entries)
foreach(entry ${entries})
    string(REPLACE "/" "\\" name "${entry}")
    if(IS_DIRECTORY "${PAYLOAD}/${entry}")
        string(APPEND removals "RMDir \"$INSTDIR\\${name}\"\n")
    else()
        string(APPEND removals "Delete \"$INSTDIR\\${name}\"\n")
    endif()
endforeach()
file(WRITE "${OUTPUT}-removals.nsh" "${removals}")

cmake_path(NATIVE_PATH PAYLOAD payload)
cmake_path(NATIVE_PATH OUTPUT output)
execute_process(COMMAND "${makensis}" -V2 -WX -INPUTCHARSET UTF8 ${NSIS_OPTIONS}
        "-DPAYLOAD=${payload}" "-DOUTPUT=${output}" -DVERSION=${VERSION}
        "${CMAKE_CURRENT_LIST_DIR}/gensetdesk.nsi"
    COMMAND_ERROR_IS_FATAL ANY)

cmake_path(GET PAYLOAD PARENT_PATH parent)
cmake_path(GET PAYLOAD FILENAME folder)
execute_process(COMMAND "${CMAKE_COMMAND}" -E tar cf "${OUTPUT}-portable.zip" --format=zip "${folder}"
    WORKING_DIRECTORY "${parent}" COMMAND_ERROR_IS_FATAL ANY)
