#include "cli/actionlog.h"

#include "cli/console.h"

std::unique_ptr<Recorder> logActions(Station &station)
{
    if (station.settings().path.isEmpty() || !station.settings().history.isEnabled)
        return nullptr;
    auto recorder = std::make_unique<Recorder>(station, Recorder::Scope::Actions);
    reportProblemsOf(*recorder);
    return recorder;
}

void reportProblemsOf(const Recorder &recorder)
{
    const auto report = [](const QString &problem) {
        if (!problem.isEmpty())
            Console::printError(Tr::tr("%1: %2").arg(Tr::tr("History not recorded"), problem));
    };
    report(recorder.problem());
    QObject::connect(&recorder, &Recorder::problemChanged, &recorder, report);
}
