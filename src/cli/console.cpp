#include "cli/console.h"

#include "support/background.h"
#include "support/outputqueue.h"
#include "support/system.h"
#include "support/systemfiles.h"
#include "support/tr.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QJsonDocument>
#include <QTimer>

namespace {

QString droppedText(size_t lines)
{
    return Tr::tr("Nobody was reading the output. Lines dropped: %1").arg(lines);
}

std::atomic_bool stopRequested = false;
std::atomic_bool stopsWithOutput = true;
std::atomic_bool hasOutputFailed = false;

qsizetype progressWidth = 0;

// They are one if both streams go to the same place, which keeps their lines in order.
std::shared_ptr<OutputQueue> outputQueue;
std::shared_ptr<OutputQueue> errorQueue;

std::string errorLine(const QString &message)
{
    return "gensetctl: " + message.toStdString() + '\n';
}

std::string droppedLine(size_t lines)
{
    return errorLine(droppedText(lines));
}

// It may be called in a queue's thread, so it leaves the telling to the main one.
void noteFailure(std::FILE *stream, std::error_code error)
{
    if (stream != stdout)
        return;
    stopRequested = stopRequested || stopsWithOutput;
    if (error == std::errc::broken_pipe || hasOutputFailed.exchange(true))
        return;
    QMetaObject::invokeMethod(QCoreApplication::instance(), [error] {
        Console::printError(
            Tr::tr("Standard output cannot be written: %1.").arg(qt_error_string(error.value())));
    });
}

void writeBytes(std::FILE *stream, const QByteArray &bytes)
{
    if (const qsizetype width = std::exchange(progressWidth, 0); width > 0)
        writeBytes(stderr, '\r' + QByteArray(width, ' ') + '\r');
    if (outputQueue)
        (stream == stdout ? outputQueue : errorQueue)->post(stream, bytes.toStdString());
    else if (const std::error_code error = System::write(stream, bytes.toStdString()))
        noteFailure(stream, error);
}

// The event loop runs meanwhile, so that a station is still heard, and a standstill is noticed.
QString readTypedLine()
{
    QString line;
    QEventLoop loop;
    runInBackground(&loop, System::readLine, [&](const std::string &typed) {
        line = QString::fromStdString(typed);
        loop.quit();
    });
    loop.exec();
    return line;
}

qsizetype displayWidth(const QString &text)
{
    constexpr char16_t firstWide = 0x2E80;
    return text.size() + std::count_if(text.begin(), text.end(), [](QChar c) {
               return c.unicode() >= firstWide;
           });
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
    writeBytes(stderr, QByteArray::fromStdString(errorLine(message)));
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
    if (!System::isTerminal(stderr))
        return;
    writeBytes(stderr, text.toUtf8());
    progressWidth = displayWidth(text);
}

bool Console::isInteractive()
{
    return System::isTerminal(stdin);
}

bool Console::isStopRequested()
{
    return stopRequested;
}

std::atomic_bool &Console::stopFlag()
{
    return stopRequested;
}

QString Console::ask(const QString &question)
{
    writeBytes(stderr, question.toUtf8() + ' ');
    return readTypedLine().trimmed();
}

bool Console::confirm(const QString &question)
{
    const QString answer = ask(question + " [y/N]").toLower();
    return answer == "y" || answer == "yes" || answer == u"是";
}

QString Console::askSecret(const QString &prompt)
{
    System::setEcho(false);
    writeBytes(stderr, prompt.toUtf8() + ": ");
    QString secret = readTypedLine();
    System::setEcho(true);
    writeBytes(stderr, "\n");
    return secret;
}

void Console::printInBackground()
{
    if (outputQueue)
        return;
    constexpr size_t mostBytes = 4UL * 1024 * 1024;
    errorQueue =
        std::make_shared<OutputQueue>(mostBytes, OutputQueue::Listener{droppedLine, noteFailure});
    const auto tellOtherQueue = [errors = errorQueue](size_t lines) {
        errors->post(stderr, droppedLine(lines));
        return std::string();
    };
    outputQueue = System::isSameStream(stdout, stderr)
                      ? errorQueue
                      : std::make_shared<OutputQueue>(
                            mostBytes, OutputQueue::Listener{tellOtherQueue, noteFailure});
    // Qt's own warnings come from the threads that poll and record.
    qInstallMessageHandler(
        [](QtMsgType type, const QMessageLogContext &context, const QString &message) {
            const std::string line = qFormatLogMessage(type, context, message).toStdString() + '\n';
            if (type == QtFatalMsg)
                std::ignore = System::write(stderr, line);
            else
                errorQueue->post(stderr, line);
        });
}

int Console::finish(int status)
{
    constexpr Millis patience = 2s;
    size_t givenUp = 0;
    if (outputQueue) {
        givenUp = outputQueue->drain(patience, isStopRequested);
        if (givenUp > 0)
            errorQueue->post(stderr, droppedLine(givenUp));
        QCoreApplication::sendPostedEvents(QCoreApplication::instance(), QEvent::MetaCall);
        givenUp += errorQueue->drain(patience, isStopRequested);
        qInstallMessageHandler(nullptr);
    }
    if (status == 0 && hasOutputFailed)
        status = 1;
    // The C library would wait for the stuck stream, to flush it.
    if (givenUp > 0)
        std::_Exit(status);
    return status;
}

void Console::catchStopSignals(bool stopsWhenOutputCloses)
{
    stopsWithOutput = stopsWhenOutputCloses;
    System::catchStopSignals(stopRequested);
}

void Console::runUntilStopped(std::optional<Millis> limit, bool waitsForReader)
{
    catchStopSignals(stopsWithOutput);
    if (!waitsForReader)
        printInBackground();
    const Millis began = Clock::system().now();
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, &timer, [&] {
        if (stopRequested || (limit && Clock::system().now() - began >= *limit))
            QCoreApplication::quit();
    });
    timer.start(100ms);
    QCoreApplication::exec();
}
