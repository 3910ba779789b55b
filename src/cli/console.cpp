#include "console.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QTextStream>
#include <QTimer>

#include <atomic>
#include <csignal>
#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#include <qt_windows.h>
#else
#include <termios.h>
#include <unistd.h>
#endif

namespace {

std::atomic_bool stopRequested = false;
std::optional<bool> stopsWithOutput;

qsizetype progressWidth = 0;

bool isTerminal(std::FILE *stream)
{
#ifdef Q_OS_WIN
    return _isatty(_fileno(stream)) != 0;
#else
    return isatty(fileno(stream)) != 0;
#endif
}

void writeBytes(std::FILE *stream, const QByteArray &bytes)
{
    if (const qsizetype width = std::exchange(progressWidth, 0); width > 0)
        writeBytes(stderr, '\r' + QByteArray(width, ' ') + '\r');
    const auto size = size_t(bytes.size());
    if (std::fwrite(bytes.constData(), 1, size, stream) != size || std::fflush(stream) != 0)
        stopRequested = stopRequested || stopsWithOutput.value_or(true);
}

qsizetype displayWidth(const QString &text)
{
    constexpr char16_t firstWide = 0x2E80;
    return text.size() + std::count_if(text.begin(), text.end(), [](QChar c) {
               return c.unicode() >= firstWide;
           });
}

void setEcho(bool isOn)
{
#ifdef Q_OS_WIN
    HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    if (DWORD mode = 0; GetConsoleMode(input, &mode))
        SetConsoleMode(input, isOn ? mode | ENABLE_ECHO_INPUT : mode & ~DWORD(ENABLE_ECHO_INPUT));
#else
    if (termios mode{}; tcgetattr(STDIN_FILENO, &mode) == 0) {
        mode.c_lflag = isOn ? mode.c_lflag | ECHO : mode.c_lflag & ~tcflag_t(ECHO);
        tcsetattr(STDIN_FILENO, TCSANOW, &mode);
    }
#endif
}

} // namespace

void Console::print(const QString &line)
{
    writeBytes(stdout, line.toUtf8() + '\n');
}

void Console::print(const QJsonObject &object)
{
    writeBytes(stdout, QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n');
}

void Console::printError(const QString &message)
{
    writeBytes(stderr, "gensetctl: " + message.toUtf8() + '\n');
}

QString Console::table(const QList<QStringList> &rows)
{
    QList<qsizetype> widths;
    for (const QStringList &row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        // A row's last cell runs on, so it does not widen its column.
        for (qsizetype column = 0; column + 1 < row.size(); ++column)
            widths[column] = std::max(widths[column], displayWidth(row[column]));
    }
    QStringList lines;
    for (const QStringList &row : rows) {
        QString line;
        for (qsizetype column = 0; column + 1 < row.size(); ++column)
            line += row[column] + QString(widths[column] - displayWidth(row[column]) + 2, ' ');
        lines << line + row.value(row.size() - 1);
    }
    return lines.join('\n');
}

void Console::showProgress(const QString &text)
{
    if (!isTerminal(stderr))
        return;
    writeBytes(stderr, text.toUtf8());
    progressWidth = displayWidth(text);
}

bool Console::isInteractive()
{
    return isTerminal(stdin);
}

bool Console::isStopRequested()
{
    return stopRequested;
}

QString Console::ask(const QString &question)
{
    writeBytes(stderr, question.toUtf8() + ' ');
    return QTextStream(stdin).readLine().trimmed();
}

bool Console::confirm(const QString &question)
{
    const QString answer = ask(question + " [y/N]").toLower();
    return answer == "y" || answer == "yes" || answer == u"是";
}

QString Console::askSecret(const QString &prompt)
{
    setEcho(false);
    writeBytes(stderr, prompt.toUtf8() + ": ");
    QString secret = QTextStream(stdin).readLine();
    setEcho(true);
    writeBytes(stderr, "\n");
    return secret;
}

void Console::catchStopSignals(bool stopsWhenOutputCloses)
{
    stopsWithOutput = stopsWhenOutputCloses;
    // A signal handler may do nothing but set a flag.
    for (const int signal : {SIGINT, SIGTERM})
        std::signal(signal, [](int) { stopRequested = true; });
#ifdef SIGPIPE
    std::signal(SIGPIPE, SIG_IGN);
    // A limit on the size of files is then an error like a full disk, and not the end.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

void Console::runUntilStopped(std::optional<Millis> limit)
{
    catchStopSignals(stopsWithOutput.value_or(true));
    const Millis began = Clock::system().now();
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, &timer, [&] {
        if (stopRequested || (limit && Clock::system().now() - began >= *limit))
            QCoreApplication::quit();
    });
    timer.start(100ms);
    QCoreApplication::exec();
}
