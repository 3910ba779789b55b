#ifndef _WIN32

#include "support/system.h"

#include <QStringDecoder>
#include <QTextStream>

#include <csignal>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

bool System::isTerminal(std::FILE *stream)
{
    return isatty(fileno(stream)) != 0;
}

std::error_code System::write(std::FILE *stream, const std::string &text)
{
    pollfd output{fileno(stream), POLLOUT, 0};
    for (size_t done = 0; done < text.size();) {
        if (const ssize_t count = ::write(output.fd, text.data() + done, text.size() - done);
            count >= 0) {
            done += size_t(count);
        } else if (const int error = errno; error == EAGAIN) {
            poll(&output, 1, -1);
        } else if (error != EINTR) {
            const bool isHungUp =
                error == EIO && poll(&output, 1, 0) == 1 && (output.revents & POLLHUP) != 0;
            return {isHungUp ? EPIPE : error, std::generic_category()};
        }
    }
    return {};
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

void System::surviveFileSizeLimit()
{
    std::signal(SIGXFSZ, SIG_IGN);
}

void System::catchStopSignals(std::atomic_bool &flag)
{
    static std::atomic<std::atomic_bool *> stop;
    stop = &flag;
    const auto request = [](int) { *stop = true; };
    for (const int signal : {SIGINT, SIGTERM})
        std::signal(signal, request);
    // Under nohup it stays ignored.
    if (struct sigaction now{}; sigaction(SIGHUP, nullptr, &now) == 0 && now.sa_handler != SIG_IGN)
        std::signal(SIGHUP, request);
    std::signal(SIGPIPE, SIG_IGN);
}

void System::reportFatal(const std::string &message)
{
    std::ignore = write(stderr, message + '\n');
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
