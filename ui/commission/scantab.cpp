#include "ui/commission/scantab.h"

#include "ui/dialogs/siteactions.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"
#include "ui/widgets/table.h"

#include <QCheckBox>
#include <QLineEdit>

ScanTab::ScanTab(const ToolTarget &target)
    : ToolTab(target, "scan", Tr::tr("Scan"),
              Tr::tr("A scan only reads. Polling goes on beside it, more slowly."))
    , m_addresses(new QLineEdit("1-32"))
    , m_baudRates(new QCheckBox(Tr::tr("Every baud rate")))
    , m_parities(new QCheckBox(Tr::tr("Every parity")))
    , m_stopBits(new QCheckBox(Tr::tr("Both stop bits")))
    , m_table(new ItemTable(
          Tr::tr("Scan"),
          {Tr::tr("Address"), Tr::tr("Serial settings"), Tr::tr("Family"), Tr::tr("Status")},
          {110, 160, 160}))
{
    const LinkType type = target.document.settings().link(target.linkId)->type;
    m_addresses->setMaximumWidth(scaled(160));
    addControl("addresses", Tr::tr("Addresses"), m_addresses);
    setObjection(m_addresses,
                 type == LinkType::Can ? Tr::tr("There are no addresses on CAN.") : QString());
    for (const auto &[name, box] : {std::pair("baudRates", m_baudRates),
                                    {"parities", m_parities},
                                    {"stopBits", m_stopBits}}) {
        addControl(name, {}, box);
        setObjection(box,
                     type == LinkType::Rtu
                         ? QString()
                         : Tr::tr("Other serial settings can only be tried on a serial port."));
    }
    m_table->setEmptyText(Tr::tr("Controllers that answer are listed here"));
    setBody(m_table);

    QPushButton *add = createButton("addFound", Tr::tr("Add to the site…"));
    addFooterButton(add);
    connect(add, &QPushButton::clicked, this, [this] {
        m_run->cancel();
        connectController(m_target.document, window(), m_target.linkId, m_found);
    });
    const auto offer = [this, add] {
        const QString objection = m_target.document.desk().editObjection().text();
        const bool hasNew = std::ranges::any_of(m_found, [this](const Found &found) {
            return !isInSite(m_target.document.settings(), m_target.linkId, found);
        });
        setObjection(add, objection.isEmpty() && !hasNew ? Tr::tr("Nothing new has been found.")
                                                         : objection);
    };
    connect(m_run, &ToolRun::progressed, this, offer);
    connect(m_run, &ToolRun::finished, this, offer);
    followDesk(this, target.document.desk(), {}, offer);
}

void ScanTab::begin()
{
    const ScanPlan plan{ScanPlan::addressesFrom(m_addresses->text()), m_baudRates->isChecked(),
                        m_parities->isChecked(), m_stopBits->isChecked()};
    const QList<ProfileFilePtr> models = Catalogue::files(m_target.document.settings().folder);
    m_found.clear();
    m_table->setRows({});
    run<ScanTab>([plan, models](Prober &prober, const Show<ScanTab> &show) {
        const QString advice = scanLink(prober, plan, models, [&](const Found &found) {
            show([found](ScanTab &tab) { tab.list(found); });
        });
        show([advice, link = prober.link()](ScanTab &tab) {
            tab.setStatus((tab.m_found.isEmpty()
                               ? nothingFoundText(link)
                               : Tr::tr("Controllers found: %1.").arg(tab.m_found.size()))
                          + ' ' + advice);
        });
    });
}

void ScanTab::list(const Found &found)
{
    const bool isKnown = isInSite(m_target.document.settings(), m_target.linkId, found);
    const bool isCan = found.address == 0;
    m_found << found;
    m_table->appendRow({isCan ? "--" : QString::number(found.address),
                        isCan ? "--" : textOf(found.format),
                        found.family.isEmpty() ? Tr::tr("Unknown") : found.family.toUpper(),
                        isKnown ? Tr::tr("Already in the site") : QString()});
}
