#include "cli/console.h"
#include "cli/login.h"
#include "cli/selection.h"
#include "cli/subcommands.h"
#include "cli/workplace.h"
#include "history/serviceexport.h"

#include <QDir>

namespace {

// A correction begins as the entry that it corrects.
ServiceEntry entryFrom(const Arguments &arguments, const ServiceJournal &journal,
                       const QString &gensetId)
{
    ServiceEntry entry{.genset = gensetId, .date = QDate::currentDate()};
    if (arguments.isSet("correct") && arguments.isSet("withdraw"))
        throw InputError(Tr::tr("Give either --correct or --withdraw."));
    for (const char *option : {"correct", "withdraw"}) {
        if (!arguments.isSet(option))
            continue;
        const int number = arguments.integer(option, 1, 1000000, 0);
        if (number > journal.entries.size())
            throw InputError(Tr::tr("The journal has no entry %1.").arg(number));
        entry = journal.entries[number - 1];
        entry.corrects = number;
        entry.withdraws = arguments.isSet("withdraw");
        if (!gensetId.isEmpty())
            entry.genset = gensetId;
    }
    if (entry.genset.isEmpty())
        throw InputError(Tr::tr("Give the genset with --genset ID."));
    if (arguments.isSet("work"))
        entry.kind = arguments.value("work");
    if (arguments.isSet("note"))
        entry.note = arguments.value("note");
    if (arguments.isSet("hours"))
        entry.hours = arguments.number("hours", 0, 1e7, 0);
    if (arguments.isSet("date"))
        entry.date = QDate::fromString(arguments.value("date"), Qt::ISODate);
    if (!entry.date.isValid())
        throw InputError("--date: " + notAllowedText(arguments.value("date"), {"2026-03-01"}));
    return entry;
}

// Other work may be recorded too, but a slip of the keys would leave a service due.
void remarkOnKind(const SiteSettings &site, const ServiceEntry &entry)
{
    QStringList kinds;
    if (const GensetSettings *genset = site.genset(entry.genset)) {
        for (const ServiceInterval &interval : genset->service)
            kinds << interval.kind;
    }
    if (!kinds.isEmpty() && !entry.withdraws
        && !kinds.contains(entry.kind.simplified(), Qt::CaseInsensitive)) {
        Console::printError(
            Tr::tr("\"%1\" is recorded, but starts no service interval anew. Those are: %2")
                .arg(entry.kind, kinds.join(", ")));
    }
}

void printEntries(const Arguments &arguments, const Desk &desk, const QList<ServiceEntry> &entries)
{
    QList<QStringList> rows{ServiceJournal::headings()};
    for (const ServiceEntry &entry : entries) {
        QJsonObject json = entry.toJson();
        json["stands"] = desk.journal().stands(entry);
        if (arguments.isSet("json"))
            Console::print(json);
        rows << desk.journal().cellsOf(entry, desk.settings().nameOf(entry.genset));
    }
    if (!arguments.isSet("json"))
        Console::print(
            entries.isEmpty()
                ? Tr::tr("No service has been recorded. Record one with --genset ID --work KIND.")
                : Console::table(rows));
}

} // namespace

ExitStatus runJournal(Arguments &arguments)
{
    Selection::addSiteOption(arguments);
    arguments.addOption("genset", "ID", Tr::tr("Only this genset of the site."));
    arguments.addOption("work", "KIND", Tr::tr("Record a service of this kind."));
    arguments.addOption("date", "DATE", Tr::tr("When it was done. The default is today."));
    arguments.addOption("hours", "N",
                        Tr::tr("The running hours then. For today they are filled in."));
    arguments.addOption("note", "TEXT", Tr::tr("What else is worth keeping."));
    arguments.addOption("correct", "N",
                        Tr::tr("Replace this entry with one that differs as given."));
    arguments.addOption("withdraw", "N", Tr::tr("Say that this entry was made in error."));
    arguments.addOption("out", "FILE", Tr::tr("The CSV file to write."));
    arguments.addFlag("json", Tr::tr("Print one line of JSON for each entry."));
    LoggingIn::addOptions(arguments);
    arguments.parse();

    Workplace workplace(arguments, Workplace::Interest::RequestsOnly);
    const SiteSettings site = Selection::wholeSite(arguments, workplace.running());
    const QString id = Selection::gensetId(arguments, site);
    const bool isChange =
        std::ranges::any_of(QStringList{"work", "date", "hours", "note", "correct", "withdraw"},
                            [&](const QString &option) { return arguments.isSet(option); });
    Desk &desk =
        workplace.desk(site, {Polling::Never}, isChange ? Host::Duty::Errand : Host::Duty::Glance);
    throwIfAny(desk.journal().problem);
    if (isChange) {
        const ServiceEntry entry = entryFrom(arguments, desk.journal(), id);
        if (!LoggingIn::isAllowed(arguments, desk, [&] { return desk.objection(Role::Operator); }))
            return ExitStatus::Refused;
        desk.recordService(entry);
        remarkOnKind(site, entry);
    }

    QList<ServiceEntry> entries = desk.journal().entries;
    entries.removeIf(
        [&](const ServiceEntry &entry) { return !id.isEmpty() && entry.genset != id; });
    if (!arguments.isSet("out")) {
        printEntries(arguments, desk, entries);
        return ExitStatus::Done;
    }
    const QString path = arguments.value("out");
    const qint64 rows = exportJournal(desk.journal(), entries, EventWords(site), path);
    Console::print(Tr::tr("Rows written to %1: %2")
                       .arg(QDir::toNativeSeparators(path), QString::number(rows)));
    return ExitStatus::Done;
}
