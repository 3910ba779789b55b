#ifndef _WIN32

#include "system.h"

#include <QStringDecoder>
#include <QTextStream>

#include <csignal>
#include <termios.h>
#include <unistd.h>

bool System::isTerminal(std::FILE *stream)
{
    return isatty(fileno(stream)) != 0;
}

bool System::write(std::FILE *stream, const std::string &text)
{
    return std::fwrite(text.data(), 1, text.size(), stream) == text.size()
           && std::fflush(stream) == 0;
}

std::string System::readLine()
{
    return QTextStream(stdin).readLine().toStdString();
}

void System::setEcho(bool isOn)
{
    if (termios mode{}; tcgetattr(STDIN_FILENO, &mode) == 0) {
        mode.c_lflag = isOn ? mode.c_lflag | ECHO : mode.c_lflag & ~tcflag_t(ECHO);
        tcsetattr(STDIN_FILENO, TCSANOW, &mode);
    }
}

void System::catchStopSignals(std::atomic_bool &flag)
{
    static std::atomic<std::atomic_bool *> stop;
    stop = &flag;
    for (const int signal : {SIGINT, SIGTERM})
        std::signal(signal, [](int) { *stop = true; });
    std::signal(SIGPIPE, SIG_IGN);
    // A limit on the size of files is then an error like a full disk, and not the end.
    std::signal(SIGXFSZ, SIG_IGN);
}

void System::reportFatal(const std::string &message)
{
    write(stderr, message + '\n');
}

std::optional<std::u16string> System::decodeGbk(const std::string &bytes)
{
    QStringDecoder decoder("GB18030");
    if (!decoder.isValid())
        return std::nullopt;
    const QString text = decoder(QByteArrayView(bytes));
    return decoder.hasError() ? std::nullopt : std::optional(text.toStdU16String());
}

#endif
