#ifdef _WIN32

#include "support/system.h"

#include "support/systemservice.h"

#include <io.h>
#include <windows.h>

#include <iostream>
#include <tuple>

namespace {

std::atomic<std::atomic_bool *> stopFlag;
std::optional<std::FILE *> divertedErrors;

HANDLE handleOf(std::FILE *stream)
{
    const int descriptor = _fileno(stream);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the C library returns the handle as a number
    return descriptor < 0 ? nullptr : reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));
}

std::wstring widen(const std::string &bytes, UINT codePage = CP_UTF8, DWORD flags = 0)
{
    std::wstring text(bytes.size(), L'\0');
    text.resize(size_t(MultiByteToWideChar(codePage, flags, bytes.data(), int(bytes.size()),
                                           text.data(), int(text.size()))));
    return text;
}

std::string narrow(const std::wstring &text)
{
    std::string bytes(3 * text.size(), '\0');
    bytes.resize(size_t(WideCharToMultiByte(CP_UTF8, 0, text.data(), int(text.size()), bytes.data(),
                                            int(bytes.size()), nullptr, nullptr)));
    return bytes;
}

BOOL WINAPI onConsoleEvent(DWORD event)
{
    *stopFlag = true;
    // For the other events Windows ends the process when this returns, or after five seconds.
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
        Sleep(INFINITE);
    return TRUE;
}

} // namespace

// Not _isatty, which also takes NUL and a serial port for a terminal.
bool System::isTerminal(std::FILE *stream)
{
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) != 0;
}

void System::divertOutput(std::FILE *errors)
{
    divertedErrors = errors;
}

// A console takes UTF-16, whatever its code page. A pipe or a file gets UTF-8.
std::error_code System::write(std::FILE *stream, const std::string &text)
{
    if (divertedErrors) {
        stream = stream == stderr ? *divertedErrors : nullptr;
        if (!stream)
            return {};
    }
    if (!isTerminal(stream)) {
        if (std::fwrite(text.data(), 1, text.size(), stream) == text.size()
            && std::fflush(stream) == 0)
            return {};
        // The C library calls a closed pipe an invalid argument.
        return {errno == EINVAL ? EPIPE : errno, std::generic_category()};
    }
    const std::wstring wide = widen(text);
    DWORD written = 0;
    if (WriteConsoleW(handleOf(stream), wide.data(), DWORD(wide.size()), &written, nullptr) != 0)
        return {};
    return std::make_error_code(std::errc::broken_pipe);
}

std::string System::readLine()
{
    if (std::string line; !isTerminal(stdin)) {
        std::getline(std::cin, line);
        return line;
    }
    std::wstring line;
    wchar_t character = 0;
    DWORD count = 0;
    while (ReadConsoleW(handleOf(stdin), &character, 1, &count, nullptr) && count == 1
           && character != L'\n') {
        if (character != L'\r')
            line += character;
    }
    return narrow(line);
}

void System::setEcho(bool isOn)
{
    if (DWORD mode = 0; GetConsoleMode(handleOf(stdin), &mode)) {
        SetConsoleMode(handleOf(stdin),
                       isOn ? mode | ENABLE_ECHO_INPUT : mode & ~DWORD(ENABLE_ECHO_INPUT));
    }
}

void System::surviveFileSizeLimit() {}

// Not std::signal, whose handler the first Ctrl+C removes, so that a second would cut a write off.
void System::catchStopSignals(std::atomic_bool &flag)
{
    if (!stopFlag.exchange(&flag))
        SetConsoleCtrlHandler(onConsoleEvent, TRUE);
}

void System::reportFatal(const std::string &message)
{
    if (GetFileType(handleOf(stderr)) == FILE_TYPE_UNKNOWN)
        MessageBoxW(nullptr, widen(message).c_str(), L"Genset Desk", MB_OK | MB_ICONERROR);
    else
        std::ignore = write(stderr, message + '\n');
}

// Qt for Windows has no ICU, and so no Chinese decoder of its own.
std::optional<std::u16string> System::decodeGbk(const std::string &bytes)
{
    constexpr UINT gbk = 936;
    const std::wstring text = widen(bytes, gbk, MB_ERR_INVALID_CHARS);
    if (text.empty())
        return std::nullopt;
    return std::u16string(text.begin(), text.end());
}

#endif
