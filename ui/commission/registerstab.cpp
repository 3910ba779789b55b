#include "ui/commission/registerstab.h"

#include "support/timetext.h"
#include "ui/dialogs/formdialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"
#include "ui/widgets/table.h"

#include <QComboBox>
#include <QSpinBox>
#include <QThread>

RegistersTab::RegistersTab(const ToolTarget &target)
    : ToolTab(
          target, "registers", Tr::tr("Read"),
          Tr::tr(
              "It reads the range again and again until it is cancelled. What changes is lit up."))
    , m_area(new QComboBox)
    , m_start(new QSpinBox)
    , m_count(new QSpinBox)
    , m_table(new ItemTable(Tr::tr("Registers"), RawRow::headings(), {110, 90, 100, 100}))
{
    if (target.genset->profile().can) {
        m_area->addItem(Tr::tr("CAN frames"), int(Area::CanFrame));
    } else {
        m_area->addItem(Tr::tr("Registers"), int(Area::Register));
        m_area->addItem(Tr::tr("Coils"), int(Area::Coil));
        m_area->addItem(Tr::tr("Input registers"), int(Area::InputRegister));
        m_area->addItem(Tr::tr("Discrete inputs"), int(Area::DiscreteInput));
    }
    m_start->setRange(0, 0xFFFF);
    m_count->setRange(1, mostInspected);
    m_count->setValue(50);
    addControl("area", Tr::tr("Type"), m_area);
    addControl("start", Tr::tr("First address"), m_start);
    addControl("count", Tr::tr("How many"), m_count);
    m_table->setEmptyText(Tr::tr("Raw values and their meanings appear here"));
    setBody(m_table);

    // What is no longer being read must not look live.
    connect(m_run, &ToolRun::finished, this, [this] { m_table->setDimmed(true); });

    QPushButton *write = createButton("write", Tr::tr("Write a register") + "…");
    addFooterButton(write);
    connect(write, &QPushButton::clicked, this, &RegistersTab::askToWrite);
    followDesk(this, target.document.desk(), {target.genset}, [target, write] {
        setObjection(
            write, target.document.desk().objection(*target.genset, Command::WriteRegister).text());
    });
}

void RegistersTab::begin()
{
    const Block range{Area(m_area->currentData().toInt()), m_start->value(), m_count->value()};
    m_rows.clear();
    m_table->setRows({});
    m_table->setDimmed(false);
    const auto work = [range, genset = m_target.genset->settings()](
                          Prober &prober, const Show<RegistersTab> &show) {
        for (const ProfilePtr profile = genset.profile();; QThread::msleep(400)) {
            show([rows = inspectRange(prober, *profile, genset.address, range)](RegistersTab &tab) {
                tab.display(rows);
            });
            prober.report(1, Tr::tr("Read at %1").arg(timeText(Clock::system().utc())));
        }
    };
    run<RegistersTab>(work, ToolSession::Kind::Repeating);
}

void RegistersTab::display(const QList<RawRow> &rows)
{
    constexpr Millis highlightTime = 3s;
    const Millis now = Clock::system().now();
    if (m_rows.isEmpty())
        m_changedAt.fill(std::nullopt, rows.size());
    QList<QStringList> cells;
    QList<bool> highlights;
    for (qsizetype row = 0; row < rows.size(); ++row) {
        if (row < m_rows.size() && m_rows[row].word != rows[row].word)
            m_changedAt[row] = now;
        cells << rows[row].cells();
        highlights << (m_changedAt[row] && now - *m_changedAt[row] < highlightTime);
    }
    m_rows = rows;
    m_table->setRows(cells, highlights);
}

void RegistersTab::askToWrite()
{
    auto *dialog = new FormDialog(Tr::tr("Write a register"), Tr::tr("OK"), this);
    dialog->addText(Tr::tr("The vendor documents name no register that may be written. A wrong one "
                           "can change the engine's protection."));
    auto *address = dialog->addField<QSpinBox>("register", Tr::tr("Address"));
    auto *value = dialog->addField<QSpinBox>("value", Tr::tr("Value"));
    for (QSpinBox *box : {address, value})
        box->setRange(0, 0xFFFF);
    const RawRow selected = m_rows.value(m_table->currentIndex().row());
    if (selected.source.area == Area::Register) {
        address->setValue(selected.source.address);
        value->setValue(selected.word.value_or(0));
    }
    dialog->apply = [=, this] {
        const QString what =
            Tr::tr("Write register %1 = %2").arg(address->value()).arg(value->value());
        confirmCommand(this, Tr::tr("Send \"%1\" to %2?").arg(what, m_target.genset->name()),
                       Tr::tr("Write a register"),
                       [this, place = address->value(), word = quint16(value->value())] {
                           const auto tell = [tab = QPointer(this)](const CommandResult &result) {
                               if (tab)
                                   createMessageBox(tab, QMessageBox::NoIcon,
                                                    Tr::tr("%1: %2").arg(textOf(result.outcome),
                                                                         result.reason()),
                                                    QMessageBox::Ok)
                                       ->open();
                           };
                           m_target.document.desk().give(
                               *m_target.genset, {Command::WriteRegister, {}, place, word}, tell);
                       });
    };
    dialog->open();
}
