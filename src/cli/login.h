#pragma once

#include "cli/arguments.h"
#include "station/station.h"

/// Logging in from the console. A password is never an argument, which other users could read.
namespace Login {

void addOptions(Arguments &arguments);
/// Logs in as --user, if that is given. Returns why it failed, or nothing.
QString perform(const Arguments &arguments, Station &station);
/// From the file that the option names, else the environment variable, else the terminal.
QString readPassword(const Arguments &arguments, const QString &fileOption, const char *variable,
                     const QString &prompt, bool asksTwice = false);

} // namespace Login
