#pragma once

#include "sim/simulator.h"
#include "site/sitefile.h"

/// Standby sets with long names that differ in little, eight to a hall and a link to each hall.
/// Their ids are "g1" and so on, and all begin at rest in Auto.
struct DataCentre
{
    explicit DataCentre(int count = 32)
        : simulator(siteOf(count), Simulator::Places::Private, 10)
    {
        for (int number = 1; number <= count; ++number)
            with(number, [](SimController &set) { set.machine().setMode(Mode::Auto); });
        SiteFile::save(path, simulator.site());
    }

    static SiteSettings siteOf(int count)
    {
        SiteSettings site{.name = "Riverside data centre"};
        for (int index = 0; index < count; ++index) {
            const QString hall = QChar('A' + index / 8);
            if (index % 8 == 0)
                site.links << LinkSettings{.id = hall, .type = LinkType::Tcp, .timeout = 300ms};
            site.gensets << GensetSettings{.id = 'g' + QString::number(index + 1),
                                           .name = QString("Data hall %1 generator %2")
                                                       .arg(hall)
                                                       .arg(index + 1, 2, 10, QChar('0')),
                                           .model = "hgm6120can",
                                           .link = hall,
                                           .address = index % 8 + 1,
                                           .rated = {400, 400, 50, 1500, 24},
                                           .isStandby = true};
            site.gensets.last().transferTime = 5s;
        }
        return site;
    }

    void with(int number, const std::function<void(SimController &)> &change)
    {
        simulator.withController('g' + QString::number(number), change);
    }

    void raise(int number, const QString &alarmId)
    {
        with(number, [&](SimController &set) { set.machine().raise(alarmId); });
    }

    void failMains(int number)
    {
        with(number, [](SimController &set) { set.machine().setMainsPresent(false); });
    }

    /// The mains has failed, and the set has failed to start.
    void blackOut(int number)
    {
        raise(number, "shutdown.start_failure");
        failMains(number);
    }

    void pullCable(const QString &hall)
    {
        for (const GensetSettings &genset : simulator.site().gensetsOn(hall))
            simulator.withController(genset.id,
                                     [](SimController &set) { set.setFault(Fault::Dead); });
    }

    QTemporaryDir folder;
    Simulator simulator;
    QString path = folder.filePath("site.json");
};
