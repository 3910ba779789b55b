#include "ui/commission/tooltab.h"

#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QProgressBar>

ToolTab::ToolTab(ToolTarget target, const QString &name, const QString &action, const QString &hint)
    : m_target(std::move(target))
    , m_session(m_target.document.toolSession(
          QStringList{name, m_target.linkId, m_target.genset ? m_target.genset->id() : QString()}
              .join('\n')))
    , m_run(&m_session.run())
    , m_controls(new QHBoxLayout)
    , m_footer(new QHBoxLayout)
    , m_status(createLabel(hint, "status"))
{
    QPushButton *button = createButton("run", action);
    button->setMinimumWidth(scaled(120));
    m_controls->addWidget(button);
    m_controls->addStretch();
    auto *progress = new QProgressBar;
    progress->setAccessibleName(Tr::tr("Working…"));
    progress->setFixedWidth(scaled(200));
    m_status->setWordWrap(true);
    m_status->setMinimumHeight(scaled(40));
    m_footer->addWidget(progress);
    m_footer->addWidget(m_status, 1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(m_controls);
    layout->addLayout(m_footer);
    progress->hide();

    connect(button, &QPushButton::clicked, this, [this] {
        if (m_run->isRunning())
            m_run->cancel();
        else if (const QString problem = problemOf([this] { begin(); }); !problem.isEmpty())
            setStatus(problem);
    });
    connect(m_run, &ToolRun::progressed, this, [=, this](double share, const QString &doing) {
        button->setText(Tr::tr("Cancel"));
        progress->setValue(qRound(100 * share));
        progress->show();
        setStatus(doing);
    });
    connect(m_run, &ToolRun::finished, this, [=, this](const QString &problem) {
        button->setText(action);
        progress->hide();
        if (!problem.isEmpty())
            setStatus(problem);
    });
}

// Not in the constructor, when the tool's own widgets are not there yet.
void ToolTab::showEvent(QShowEvent *)
{
    const OpenLink *link = m_target.document.desk().link(m_target.linkId);
    m_session.attach(*this, link ? link->probePort() : nullptr);
}

void ToolTab::addControl(const char *name, const QString &label, QWidget *control)
{
    control->setObjectName(name);
    remember(control);
    if (const auto *edit = qobject_cast<QLineEdit *>(control)) {
        connect(edit, &QLineEdit::returnPressed, this, [this] {
            if (!m_run->isRunning())
                findChild<QPushButton *>("run")->click();
        });
    }
    const auto insert = [this](QWidget *widget) {
        m_controls->insertWidget(m_controls->count() - 2, widget);
    };
    if (!label.isEmpty()) {
        control->setAccessibleName(label);
        insert(createLabel(label));
    }
    insert(control);
    m_controls->insertSpacing(m_controls->count() - 2, scaled(10));
}

void ToolTab::setBody(QWidget *body)
{
    qobject_cast<QBoxLayout *>(layout())->insertWidget(1, body, 1);
}

void ToolTab::addFooterButton(QPushButton *button)
{
    m_footer->addWidget(button);
}

void ToolTab::setStatus(const QString &text)
{
    m_status->setText(text);
}
