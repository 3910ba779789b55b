#include "ecutab.h"

#include "enginefaults.h"
#include "pointtable.h"
#include "widgets/liveview.h"
#include "widgets/table.h"

#include <QBoxLayout>

EcuTab::EcuTab(Genset &genset)
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(new PointTable(genset, {Group::Ecu}), 3);
    if (!reportsEngineFaults(genset.profile()))
        return;
    auto *table = new ItemTable(
        Tr::tr("Engine fault codes"),
        {Tr::tr("Engine fault codes"), "SPN", "FMI", Tr::tr("Count"), Tr::tr("Meaning")},
        {220, 100, 70, 70});
    table->setObjectName("faults");
    layout->insertWidget(0, table, 2);
    followGensets(this, {&genset}, [&genset, table] {
        QList<QStringList> rows;
        for (const EngineFault &fault : engineFaultsOf(genset)) {
            const QString list =
                fault.isActive ? Tr::tr("Active") + " (DM1)" : Tr::tr("Past") + " (DM2)";
            rows << QStringList{fault.isLive ? list : Tr::tr("%1 (unverified)").arg(list),
                                QString::number(fault.spn), QString::number(fault.fmi),
                                QString::number(fault.count), fault.meaning()};
        }
        table->setRows(rows);
        table->setEmptyText(areEngineFaultsVerified(genset) ? Tr::tr("No fault codes")
                                                            : Tr::tr("Fault codes unknown"));
    });
}
