#pragma once

#include <atomic>
#include <cstdio>
#include <optional>
#include <string>
#include <system_error>

/// What Qt leaves to each operating system. It uses no Qt type, so that the Windows side can be
/// linked and run under Wine with no Qt for Windows. Every std::string is UTF-8.
namespace System {

bool isTerminal(std::FILE *stream);
/// Flushed. The error is `broken_pipe` if the reader has gone.
std::error_code write(std::FILE *stream, const std::string &text);
/// One line of standard input, without its end.
std::string readLine();
void setEcho(bool isOn);
/// From now on a limit on the size of files is an error like a full disk, and not the end.
void surviveFileSizeLimit();
/// From now on every Ctrl+C, SIGTERM or closing of the terminal only sets the flag.
void catchStopSignals(std::atomic_bool &flag);
/// On standard error, or in a message box for a program that was started without one.
void reportFatal(const std::string &message);

/// Empty if the bytes are not GBK.
std::optional<std::u16string> decodeGbk(const std::string &bytes);

} // namespace System
