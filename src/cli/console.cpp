#include "console.h"

#include "system.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QTimer>

namespace {

std::atomic_bool stopRequested = false;
std::optional<bool> stopsWithOutput;

qsizetype progressWidth = 0;

void writeBytes(std::FILE *stream, const QByteArray &bytes)
{
    if (const qsizetype width = std::exchange(progressWidth, 0); width > 0)
        writeBytes(stderr, '\r' + QByteArray(width, ' ') + '\r');
    if (!System::write(stream, bytes.toStdString()))
        stopRequested = stopRequested || stopsWithOutput.value_or(true);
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

QString Console::ask(const QString &question)
{
    writeBytes(stderr, question.toUtf8() + ' ');
    return QString::fromStdString(System::readLine()).trimmed();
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
    QString secret = QString::fromStdString(System::readLine());
    System::setEcho(true);
    writeBytes(stderr, "\n");
    return secret;
}

void Console::catchStopSignals(bool stopsWhenOutputCloses)
{
    stopsWithOutput = stopsWhenOutputCloses;
    System::catchStopSignals(stopRequested);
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
