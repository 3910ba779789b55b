#pragma once

#include "cli/arguments.h"
#include "desk/desk.h"

/// Logging in from the console. A password is never an argument, which other users could read.
namespace LoggingIn {

void addOptions(Arguments &arguments);
/// Logs in as --user, if that is given. Returns why it failed, or nothing. Throws Refused if the
/// station is lost meanwhile.
QString perform(const Arguments &arguments, Desk &desk);
/// The same, and then asks whether that is enough. Says on standard error why not.
bool isAllowed(const Arguments &arguments, Desk &desk, const std::function<Refusal()> &objection);
/// From the file that the option names, else the environment variable, else the terminal.
QString readPassword(const Arguments &arguments, const QString &fileOption, const char *variable,
                     const QString &prompt, bool asksTwice = false);

} // namespace LoggingIn
