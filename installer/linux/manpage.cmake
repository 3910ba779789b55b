# Writes a man page from a program's own --help, and from that of each of its subcommands.
cmake_minimum_required(VERSION 3.25)
cmake_path(GET PROGRAM FILENAME name)

function(help_of result)
    execute_process(COMMAND ${CMAKE_COMMAND} -E env LC_ALL=C.UTF-8
            ${PROGRAM} ${ARGN} --help --lang ${LANGUAGE}
        OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
    string(REPLACE "${PROGRAM}" "${name}" text "${text}")
    string(REPLACE "\\" "\\e" text "${text}")
    set(${result} "${text}" PARENT_SCOPE)
endfunction()

# The help is a usage line, a description, and tables whose rows begin with two spaces.
function(append_as_roff text)
    string(REGEX REPLACE "\n   +" " " text "${text}")
    string(REGEX REPLACE "^([^\n]*)\n" "\\1\n.PP\n" text "${text}")
    string(REGEX REPLACE "\n  ([^ \n]+( [^ \n]+)*)  +" "\n.TP\n\\\\fB\\1\\\\fR\n" text "${text}")
    string(REPLACE "\n\n.TP" "\n.TP" text "${text}")
    string(REPLACE "\n\n" "\n.PP\n" text "${text}")
    string(REPLACE "-" "\\-" text "${text}")
    if(LANGUAGE STREQUAL zh)
        # Chinese has no spaces at which to break a line.
        string(REGEX REPLACE "(，|。|、|；)" "\\1\\\\:" text "${text}")
    endif()
    file(APPEND ${PAGE} "${text}")
endfunction()

if(LANGUAGE STREQUAL zh)
    set(headings 名称 描述 子命令 参见)
else()
    set(headings NAME DESCRIPTION SUBCOMMANDS "SEE ALSO")
endif()
list(POP_FRONT headings name_heading description_heading subcommands_heading see_heading)

help_of(overview)
string(REGEX MATCH "\n([^\n]*)" summary "${overview}")
string(TOUPPER ${name} title)
file(WRITE ${PAGE} ".TH ${title} 1 ${DATE} \"Genset Desk ${VERSION}\"\n.ad l\n.nh\n"
    ".SH ${name_heading}\n${name} \\- ${CMAKE_MATCH_1}\n.SH ${description_heading}\n")
append_as_roff("${overview}")

string(REGEX MATCHALL "\n  [a-z]+" subcommands "${overview}")
if(subcommands)
    file(APPEND ${PAGE} ".SH ${subcommands_heading}\n")
endif()
foreach(row ${subcommands})
    string(STRIP "${row}" subcommand)
    help_of(text ${subcommand})
    file(APPEND ${PAGE} ".SS ${subcommand}\n")
    append_as_roff("${text}")
endforeach()
file(APPEND ${PAGE} ".SH \"${see_heading}\"\n.I /usr/share/doc/gensetdesk/README.md\n")
