#include "cli/console.h"
#include "cli/selection.h"
#include "cli/toolsupport.h"
#include "commission/inspector.h"

#include <QThread>

namespace {

Area areaOf(const Arguments &arguments)
{
    Area chosen = Area::Register;
    for (const auto &[flag, area] : {std::pair("coils", Area::Coil),
                                     {"discrete-inputs", Area::DiscreteInput},
                                     {"input-registers", Area::InputRegister}}) {
        if (arguments.isSet(flag) && std::exchange(chosen, area) != Area::Register)
            throw InputError(
                Tr::tr("Give only one of --coils, --discrete-inputs and --input-registers."));
    }
    return chosen;
}

} // namespace

ExitStatus runRegisters(Arguments &arguments)
{
    Selection::addOptions(arguments);
    arguments.addFlag("coils", Tr::tr("Read coils, not registers."));
    arguments.addFlag("discrete-inputs", Tr::tr("Read discrete inputs, with function 02."));
    arguments.addFlag("input-registers", Tr::tr("Read input registers, with function 04."));
    arguments.addOption("from", "N",
                        Tr::tr("The first address, or request code on CAN. The default is 0."));
    arguments.addOption("count", "N", Tr::tr("How many. The default is 50."));
    arguments.addFlag("watch", Tr::tr("Read again and again, and print what changes."));
    arguments.addOption("seconds", "N", Tr::tr("Stop after this long."));
    arguments.addFlag("json", Tr::tr("Print one line of JSON for each address."));
    arguments.parse();

    Workplace workplace(arguments, Workplace::Interest::RequestsOnly);
    const SiteSettings site = Selection::readOne(arguments, workplace.running());
    const GensetSettings &genset = site.gensets.first();
    const ProfilePtr profile = genset.profile();
    const Area area = areaOf(arguments);
    const Block range{profile->can ? Area::CanFrame : area, arguments.integer("from", 0, 0xFFFF, 0),
                      arguments.integer("count", 1, mostInspected, 50)};
    const std::optional<Millis> limit = arguments.timeLimit();
    const Millis began = Clock::system().now();

    ToolLink link(workplace, site);
    const auto print = [&](const QList<RawRow> &rows, const QStringList &heading,
                           const QString &mark) {
        QList<QStringList> lines;
        for (const RawRow &row : rows) {
            if (arguments.isSet("json"))
                Console::print(row.toJson());
            else
                lines << (mark.isEmpty() ? QStringList() : QStringList{mark}) + row.cells();
        }
        if (!lines.isEmpty())
            Console::print(
                Console::table(heading.isEmpty() ? lines : QList<QStringList>{heading} + lines));
    };
    QList<RawRow> rows = inspectRange(link.prober(), *profile, genset.address, range);
    print(rows, RawRow::headings(), {});
    const bool isHeard =
        std::ranges::any_of(rows, [](const RawRow &row) { return row.word || row.isRefused; });
    try {
        while (arguments.isSet("watch") && (!limit || Clock::system().now() - began < *limit)) {
            QThread::msleep(400);
            const QList<RawRow> before =
                std::exchange(rows, inspectRange(link.prober(), *profile, genset.address, range));
            QList<RawRow> changed;
            for (qsizetype i = 0; i < rows.size(); ++i) {
                if (rows[i].word != before[i].word)
                    changed << rows[i];
            }
            print(changed, {}, QTime::currentTime().toString(Qt::ISODate));
        }
    } catch (const Cancelled &) {
        Console::showProgress({});
    }
    if (isHeard || rows.isEmpty())
        return ExitStatus::Done;
    Console::printError(noAnswerText(profile->can.has_value(), genset.address));
    return ExitStatus::NoAnswer;
}
